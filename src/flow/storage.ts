import type { NodePath } from '@babel/traverse';
import type { Script } from '../project/types.js';
import { libraryCall } from './calls.js';
import { inEachContext } from './contexts.js';
import type { Flow } from './flow.js';
import type { LibraryCall } from './model.js';
import { namesOf } from './properties.js';
import { callAt, callChain, ref, type Ref } from './ref.js';
import {
  calleeName,
  child,
  children,
  descendants,
  enclosingFunction,
  is,
  isCall,
  isMember,
  isTarget,
  keyOf,
  keyPathOf,
  operatorOf,
  parentOf,
  sourceOf,
  stringOf,
} from './syntax.js';
import { textsOf } from './text.js';
import { HOLE, isExternal, render, type Value } from './values.js';

export interface StorageArea {
  /** Areas of one name share their keys. */
  readonly name: string;
  readonly signature: RegExp;
  /** Whether `area.key` reads and writes it too. */
  readonly hasProperties?: boolean;
}

const COOKIES: StorageArea = {
  name: 'cookies',
  signature:
    /^(?:Cookies|\[js-cookie\]|@\$cookie(?:s|Store)|\[(?:react-cookies?|universal-cookie|ngx-cookie-service|ngx-cookie)\](?:\.\w+)?(?:\(\))?)$/,
};

const AREAS: readonly StorageArea[] = [
  { name: 'localStorage', signature: /^(?:@\$window\.)?localStorage$/, hasProperties: true },
  { name: 'sessionStorage', signature: /^(?:@\$window\.)?sessionStorage$/, hasProperties: true },
  { name: 'ngStorage', signature: /^@\$(?:local|session)Storage$/, hasProperties: true },
  {
    name: 'AsyncStorage',
    signature:
      /^\[react-native\]\.AsyncStorage$|^\[@react-native-(?:community|async-storage)\/async-storage\]$/,
  },
  { name: 'SecureStore', signature: /^\[expo-secure-store\]$|^\[expo\]\.SecureStore$/ },
  {
    name: 'Ionic Storage',
    signature: /^\[(?:@ionic\/storage(?:-angular)?|ionic-angular)\]\.Storage\(\)$/,
  },
  { name: 'store', signature: /^(?:@store|store|\[store2?\])$/ },
  { name: 'angular-local-storage', signature: /^@localStorageService$/ },
  { name: 'localforage', signature: /^(?:localforage|\[localforage\])$/ },
  COOKIES,
];

type OperationKind = 'read' | 'write' | 'remove';

const METHODS: Record<OperationKind, RegExp> = {
  read: /^(?:get|getItem|getItemAsync|getObject|getJSON|load)$/,
  write: /^(?:set|setItem|setItemAsync|put|putObject|save)$/,
  remove: /^(?:remove|removeItem|deleteItemAsync|delete|multiRemove)$/,
};

const MENTIONS_STORAGE = /[sS]torage|[cC]ookie|SecureStore|localforage|\bstore2?\.(?:set|remove)\b/;

/** A write or a removal. */
export interface StorageAccess {
  readonly area: StorageArea;
  readonly key: string;
  /** What is written; nothing for a removal. */
  readonly value: Ref | undefined;
  /** The call or assignment that spells the key: with a home-made wrapper, the wrapper's call. */
  readonly site: NodePath;
  /** Within `site`: the expression that gives the key, or the member access that names it. */
  readonly keyPath: NodePath;
  /** Within `site`: the expression that gives the value. */
  readonly valuePath: NodePath | undefined;
}

export function operationOf(
  flow: Flow,
  { name, receiver }: LibraryCall,
): { kind: OperationKind; area: StorageArea } | undefined {
  const kind = (['read', 'write', 'remove'] as const).find((one) => METHODS[one].test(name));
  const receivers = kind ? flow.externals(receiver) : [];
  const area = AREAS.find(({ signature }) =>
    receivers.some((value) => signature.test(value.signature)),
  );
  return kind && area && { kind, area };
}

export function areaOfMember(object: Value): StorageArea | undefined {
  return AREAS.find(
    ({ signature, hasProperties }) =>
      hasProperties && isExternal(object) && signature.test(object.signature),
  );
}

/** Home-made cookie functions parse a string, which no trace can follow; their first argument is the key. */
export function areaOfWrapper(fn: NodePath): StorageArea | undefined {
  const touchesCookies =
    sourceOf(fn).includes('document.cookie') &&
    descendants(fn).some(
      (path) => isMember(path) && keyOf(path) === 'cookie' && enclosingFunction(path) === fn,
    );
  return touchesCookies && children(fn, 'params').length > 0 ? COOKIES : undefined;
}

/** Every write and removal in the app. */
export function storageAccesses(flow: Flow): readonly StorageAccess[] {
  return flow.solver.solve({
    key: 'storage',
    compute: () =>
      flow.names.scripts(MENTIONS_STORAGE).flatMap((script) => accessesIn(flow, script)),
    idOf: ({ site, key, value }) => `${ref(site).id} ${key} ${value?.id}`,
    overBudget: [],
  });
}

function accessesIn(flow: Flow, script: Script): StorageAccess[] {
  return descendants(script.program).flatMap((path) => {
    if (isCall(path)) return methodAccesses(flow, path);
    const isChanged = isMember(path) && (isTarget(path) || operatorOf(parentOf(path)) === 'delete');
    if (!isChanged) return [];
    return sourceOf(path) === 'document.cookie'
      ? cookieAccesses(flow, parentOf(path))
      : propertyAccesses(flow, path);
  });
}

function methodAccesses(flow: Flow, path: NodePath): StorageAccess[] {
  const name = calleeName(path) ?? '';
  const changes = METHODS.write.test(name) || METHODS.remove.test(name);
  const operation = changes ? operationOf(flow, libraryCall(flow, ref(path))) : undefined;
  const [key, value] = children(path, 'arguments');
  if (!operation || !key) return [];
  const keys = is(key, 'ArrayExpression') ? children(key, 'elements') : [key];
  const written = operation.kind === 'write' ? value : undefined;
  return keys.flatMap((one) =>
    expand(flow, operation.area, path, one, written, (at) => flow.strings(ref(one, at.frame))),
  );
}

function propertyAccesses(flow: Flow, member: NodePath): StorageAccess[] {
  const object = child(member, 'object');
  const area = /storage/i.test(sourceOf(object))
    ? flow.values(ref(object)).map(areaOfMember).find(Boolean)
    : undefined;
  const site = parentOf(member);
  const value = is(site, 'AssignmentExpression') ? child(site, 'right') : undefined;
  const key = keyOf(member) === undefined ? (keyPathOf(member) ?? member) : member;
  return area
    ? expand(flow, area, site, key, value, (at) => namesOf(flow, ref(member, at.frame)))
    : [];
}

function cookieAccesses(flow: Flow, assignment: NodePath): StorageAccess[] {
  const cookie = child(assignment, 'right');
  return inEachContext(flow, cookie, [cookie]).flatMap((at) =>
    textsOf(flow, at)
      .slice(0, 1)
      .flatMap((text) => {
        const [, key, content] = /^\s*([^=;]+)=([^;]*)/.exec(render(text)) ?? [];
        const [first] = text.parts;
        if (key === undefined || key.includes(HOLE) || !first || first.hole) return [];
        const outer = callChain(at.frame).find(({ call }) =>
          flow.strings(call.args[0]).includes(key),
        )?.call;
        const value = content
          ? (outer?.args[1] ?? text.parts.find((part) => part.hole)?.hole)
          : undefined;
        const site = outer?.site.path ?? assignment;
        return {
          area: COOKIES,
          key,
          value,
          site,
          keyPath: outer?.args[0]?.path ?? first.literal,
          valuePath: value?.path,
        };
      }),
  );
}

/** One access for each caller of a wrapper, placed at the call that chooses the key. */
function expand(
  flow: Flow,
  area: StorageArea,
  site: NodePath,
  keyPath: NodePath,
  valuePath: NodePath | undefined,
  keysAt: (at: Ref) => string[],
): StorageAccess[] {
  const inputs = isMember(keyPath) && isTarget(keyPath) ? [] : [keyPath];
  return inEachContext(flow, site, inputs).flatMap((at) =>
    keysAt(at).map((key) => {
      const value = valuePath && ref(valuePath, at.frame);
      const outer = callChain(at.frame).at(-1)?.call.site;
      const args = outer ? callAt(outer).args : [];
      const outerKey = args.find((argument) =>
        flow.strings(argument).some((text) => text !== '' && key.includes(text)),
      );
      if (!outer || !outerKey) return { area, key, value, site, keyPath, valuePath };
      const outerValue =
        value && args.find((argument) => argument !== outerKey && stringOf(argument.path) !== key);
      return {
        area,
        key,
        value,
        site: outer.path,
        keyPath: outerKey.path,
        valuePath: outerValue?.path,
      };
    }),
  );
}
