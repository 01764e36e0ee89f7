import type { NodePath } from '../ast/path.js';
import {
  calleeName,
  child,
  children,
  descendants,
  enclosingFunction,
  isMember,
  keyOf,
  sourceOf,
} from '../syntax/nodes.js';
import type { Flow } from './flow.js';
import type { Ref } from './ref.js';
import { isExternal, type Value } from './values.js';

export interface StorageArea {
  /** Areas of one name share their keys. */
  readonly name: string;
  readonly signature: RegExp;
  /** Whether `area.key` reads and writes it too. */
  readonly hasProperties?: boolean;
  /** Whether its methods are `getItem` and the like, so that another object's `get` or `set` needs no look. */
  readonly hasItems?: boolean;
}

/** A key of one area. */
export interface Key {
  readonly area: StorageArea;
  readonly key: string;
}

export const COOKIES: StorageArea = {
  name: 'cookies',
  signature:
    /^(?:Cookies|\[(?:js-cookie|vue-cookies?)\]|@\$cookie(?:s|Store)|\[(?:react-cookies?|universal-cookie|ngx-cookie-service|ngx-cookie)\](?:\.\w+)?(?:\(\))?)$/,
};

export const LOCAL_STORAGE: StorageArea = {
  name: 'localStorage',
  signature: /^(?:(?:@\$window\.)?localStorage|\[node-localstorage\]\.LocalStorage\(\))$/,
  hasProperties: true,
  hasItems: true,
};

const AREAS: readonly StorageArea[] = [
  LOCAL_STORAGE,
  {
    name: 'sessionStorage',
    signature: /^(?:@\$window\.)?sessionStorage$/,
    hasProperties: true,
    hasItems: true,
  },
  { name: 'ngStorage', signature: /^@\$(?:local|session)Storage$/, hasProperties: true },
  {
    name: 'AsyncStorage',
    signature:
      /^\[react-native\]\.AsyncStorage$|^\[@react-native-(?:community|async-storage)\/async-storage\]$/,
    hasItems: true,
  },
  {
    name: 'SecureStore',
    signature: /^\[(?:expo-secure-store|react-native-encrypted-storage)\]$|^\[expo\]\.SecureStore$/,
  },
  { name: 'MMKV', signature: /^\[react-native-mmkv\]\.(?:create)?MMKV\(\)$/ },
  {
    name: 'Ionic Storage',
    signature: /^\[(?:@ionic\/storage(?:-angular)?|ionic-angular)\]\.Storage\(\)$/,
  },
  { name: 'store', signature: /^(?:@store|store|\[(?:store2?|local-storage|lockr|lscache)\])$/ },
  { name: 'settings file', signature: /^\[(?:electron-store|configstore|conf)\]\(\)$/ },
  {
    name: 'angular-local-storage',
    signature: /^(?:@localStorageService|\[angular-2-local-storage\]\.LocalStorageService\(\))$/,
  },
  { name: 'localforage', signature: /^(?:localforage|\[localforage\])$/, hasItems: true },
  COOKIES,
];

export const WEB_STORAGE = AREAS.filter(({ name }) => /^(?:local|session)Storage$/.test(name));

/** A file that changes what is stored says one of these. */
export const MENTIONS_STORAGE =
  /(?:local|session)Storage|document\.cookie|(?:[sS]torage|[cC]ookie|[sS]tore|forage|[lL]ockr|lscache|conf|mmkv)\w*\s*\.\s*(?:set|put|save|multi|remove|delete|rm)/;

export const METHODS = {
  read: /^(?:get|getItem|getItemAsync|getObject|getString|getJSON|load)$/,
  write: /^(?:set|setItem|setItemAsync|put|putObject|save|multiSet)$/,
  remove: /^(?:remove|removeItem|deleteItemAsync|delete|multiRemove|rm)$/,
} as const;

/** Apps add methods to web storage's prototype: `setObject`, or any that they call on it by its name. */
const ITEM_METHOD = /Item$|Object$|^multi/;

/** Whether a call's name allows it to be one of these methods of an area. */
export function mayCall(area: StorageArea, call: NodePath, ...methods: readonly RegExp[]): boolean {
  const name = calleeName(call) ?? '';
  if (!methods.some((names) => names.test(name))) return false;
  return (
    !area.hasItems ||
    ITEM_METHOD.test(name) ||
    /Storage\??\.\w+$/.test(sourceOf(child(call, 'callee')))
  );
}

export function areaOf(value: Value): StorageArea | undefined {
  return isExternal(value)
    ? AREAS.find(({ signature }) => signature.test(value.signature))
    : undefined;
}

/** An app may choose between areas at run time. */
export function areasAt(flow: Flow, at: Ref | undefined): StorageArea[] {
  return flow.externals(at).flatMap((value) => areaOf(value) ?? []);
}

/** Home-made cookie functions parse a string, which no trace can follow; their first argument is the key. */
export function isCookieReader(fn: NodePath): boolean {
  const source = sourceOf(fn);
  return (
    source.includes('document.cookie') &&
    !/\.cookie\s*=[^=]/.test(source) &&
    children(fn, 'params').length > 0 &&
    descendants(fn).some(
      (path) => isMember(path) && keyOf(path) === 'cookie' && enclosingFunction(path) === fn,
    )
  );
}
