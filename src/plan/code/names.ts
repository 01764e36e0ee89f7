import type { NodePath } from '@babel/traverse';
import { descendants, isTarget, isVariableRead, nameOf } from '../../flow/syntax.js';

const ID_TOKEN = /(?<![a-zA-Z])(?:id|ID|Id)([_-]?)(?:token|Token|TOKEN)|(?<=[a-z])I[dD]Token/;
const ANY_TOKEN = /(?:access[_-]?)?token|jwt/i;

export const saysIdToken = (name: string): boolean => ID_TOKEN.test(name);
export const saysAccessToken = (name: string): boolean => /access|management/i.test(name);

/** The name of the access token that lives beside an ID token called `name`, in the same style. */
export function twinName(name: string, word = 'access'): string {
  const isUpper = name === name.toUpperCase();
  const isSnake = isUpper || (name.includes('_') && /[a-z]_[a-z]/.test(name));
  const spell = (isFirst: boolean, separator: string): string => {
    if (isUpper) return `${word}${separator || '_'}token`.toUpperCase();
    if (separator) return `${word}${separator}token`;
    return `${isFirst ? word : word.charAt(0).toUpperCase() + word.slice(1)}Token`;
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

/** The first twin name that is not taken. */
export function freeTwinName(name: string, isTaken: (candidate: string) => boolean): string {
  const candidates = ['access', 'management', 'api'].map((word) => twinName(name, word));
  return (
    candidates.find((candidate) => candidate !== name && !isTaken(candidate)) ?? `${candidates[0]}2`
  );
}

/** Whether a new variable of this name could shadow, or be shadowed by, anything in the scope. */
export function isNameTaken(scope: NodePath, name: string): boolean {
  const isVariable = (path: NodePath): boolean =>
    nameOf(path) === name && (isVariableRead(path) || isTarget(path));
  return scope.scope.hasBinding(name) || descendants(scope).some(isVariable);
}

/** `name`, or `name2` if the file has that already. */
export function freeName(scope: NodePath, name: string): string {
  return isNameTaken(scope, name) ? freeName(scope, `${name}2`) : name;
}
