import type { NodePath } from '../../ast/path.js';
import type { Binding } from '../../ast/scope.js';
import type { Flow } from '../../flow/flow.js';
import {
  contains,
  descendants,
  is,
  isTarget,
  isVariableRead,
  nameOf,
  sourceOf,
} from '../../syntax/nodes.js';
import { bindingOf, isSharedGlobal } from '../../flow/variables.js';
import type { Draft, NewName } from './draft.js';

const ID_TOKEN = /(?<![a-zA-Z])(?:id|ID|Id)([_-]?)(?:token|Token|TOKEN)|(?<=[a-z])I[dD]Token/;
const ANY_TOKEN = /(?:(?:access|jwt)[_-]?)?token|jwt/i;

const QUALIFIERS = ['access', 'management', 'api'];
const VERB = /^(?:get|set|read|load|fetch|use|select|find|retrieve|current)/;
const NONDESCRIPT = /^(?:__raw|raw|val|value|data|payload|res|result|stored|cached|saved)$/;

export const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export const saysIdToken = (name: string): boolean => name === '__raw' || ID_TOKEN.test(name);
export const saysAccessToken = (name: string): boolean => /access|management/i.test(name);

/** The name of the access token that lives beside an ID token called `name`, in the same style. */
export function siblingName(name: string, word = 'access'): string {
  const isUpper = name === name.toUpperCase();
  const isSnake = isUpper || (name.includes('_') && /[a-z]_[a-z]/.test(name));
  const spell = (isFirst: boolean, separator: string): string => {
    if (isUpper) return `${word}${separator || '_'}token`.toUpperCase();
    if (separator) return `${word}${separator}token`;
    return `${isFirst ? word : capitalized(word)}Token`;
  };
  const match = ID_TOKEN.exec(name) ?? ANY_TOKEN.exec(name);
  if (!match) return name + (isSnake ? '_' : '') + spell(false, isSnake ? '_' : '');
  const separator = match[1] || (isSnake ? '_' : '');
  const isFirst = /^[a-z]/.test(match[0]);
  return (
    name.slice(0, match.index) +
    spell(isFirst, separator) +
    name.slice(match.index + match[0].length)
  );
}

/** Names for the sibling of a variable or property, best first. */
function siblingNames(name: string): string[] {
  const spelled = QUALIFIERS.map((word) => siblingName(name, word));
  if (ANY_TOKEN.test(name) || VERB.test(name)) return spelled;
  if (/^[A-Z_]+$/.test(name))
    return QUALIFIERS.map((word) => `${word.toUpperCase()}_TOKEN_${name}`);
  if (name.length <= 2 || NONDESCRIPT.test(name)) return ['accessToken', 'managementToken'];
  if (!/^[a-z][a-zA-Z]*$/.test(name)) return spelled;
  return QUALIFIERS.map((word) => `${word}Token${capitalized(name)}`);
}

function firstFree(names: readonly string[], isTaken: (candidate: string) => boolean): string {
  let free = names.find((name) => !isTaken(name));
  for (let count = 2; free === undefined; count++)
    free = isTaken(`${names[0]}${count}`) ? undefined : `${names[0]}${count}`;
  return free;
}

/** The first sibling name that is not taken. */
export function freeSiblingName(name: string, isTaken: (candidate: string) => boolean): string {
  return firstFree(siblingNames(name), (candidate) => candidate === name || isTaken(candidate));
}

/** The same for a storage key, whose prefix must stay in front. */
export function freeSiblingKey(key: string, isTaken: (candidate: string) => boolean): string {
  const keys = QUALIFIERS.map((word) =>
    siblingName(/^(?:token|jwt)$/.test(key) ? 'id_token' : key, word),
  );
  return firstFree(keys, (candidate) => candidate === key || isTaken(candidate));
}

/** Reserves a name for the sibling of a variable, clear of the app's names and of the draft's. */
export function claimSiblingName(
  flow: Flow,
  draft: Draft,
  binding: Binding,
  preferred: readonly string[] = [],
): string {
  const [scope, original] = [binding.scope.path, binding.identifier.name];
  const isGlobal = isSharedGlobal(binding);
  // Siblings may shadow each other only as their originals do.
  const clashes = (other: NewName): boolean =>
    other.scope === scope ||
    (isGlobal && is(other.scope, 'Program')) ||
    (other.original !== original && (contains(other.scope, scope) || contains(scope, other.scope)));
  const isClaimed = (candidate: string): boolean =>
    draft.newNames.some((other) => other.name === candidate && clashes(other));
  const [best = original, ...others] = siblingNames(original);
  const incoming = binding.kind === 'param' && isClaimed(best) ? [`new${capitalized(best)}`] : [];
  const name = firstFree(
    [...preferred, best, ...incoming, ...others],
    (candidate) =>
      isNameTaken(scope, candidate) ||
      isClaimed(candidate) ||
      (isGlobal && isGlobalTaken(flow, candidate)),
  );
  draft.newNames.push({ scope, name, original });
  return name;
}

/** Whether a new variable of this name could shadow, or be shadowed by, anything in the scope. */
export function isNameTaken(scope: NodePath, name: string): boolean {
  const isVariable = (path: NodePath): boolean =>
    nameOf(path) === name && (isVariableRead(path) || isTarget(path));
  return scope.scope.getBinding(name) !== undefined || descendants(scope).some(isVariable);
}

/** Whether any script tag declares or uses a global of this name. */
export function isGlobalTaken({ names }: Flow, name: string): boolean {
  const isOnWindow = (member: NodePath): boolean => sourceOf(member).startsWith('window.');
  return (
    names.find('global', name).length > 0 ||
    names.find('write', name).some(isOnWindow) ||
    names.scripts(name).some(({ program, isModule }) => !isModule && bindingOf(program, name))
  );
}

/** `name`, or `name2` if the file has that already. */
export function freeName(scope: NodePath, name: string): string {
  return isNameTaken(scope, name) ? freeName(scope, `${name}2`) : name;
}
