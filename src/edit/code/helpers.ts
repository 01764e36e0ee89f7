import type { NodePath } from '@babel/traverse';
import { scriptOf } from '../../project/script.js';
import type { Draft } from './draft.js';
import { insertHelper } from './insert.js';
import { freeName } from './names.js';
import { printLines } from './print.js';
import { styleAt } from './style.js';

/** Adds a function to the file once for each `variant`, and returns its name. */
export function helperFunction(
  draft: Draft,
  user: NodePath,
  wanted: string,
  variant: string,
  write: (name: string) => string,
): string {
  const { program, file } = scriptOf(user);
  const key = `helper ${wanted} ${file.path}`;
  return draft.once(`${key} ${variant}`, () => {
    const name = freeName(
      program,
      draft.recall(key) === undefined ? draft.remember(key, wanted) : `${wanted}2`,
    );
    insertHelper(draft, user, (indent) => printLines(write(name), user, indent));
    return name;
  });
}

/**
 * Parameters given as `name` or `name: type`. In TypeScript a bare one is `any`, because the types
 * that the app has for the SDK, if it has any, are not ours to assume.
 */
export function parameterList(at: NodePath, ...parameters: string[]): string {
  const typed = (parameter: string): string =>
    parameter.includes(':') ? parameter : `${parameter}: any`;
  return parameters.map(styleAt(at).isTypeScript ? typed : withoutType).join(', ');
}

export const withoutType = (parameter: string): string => parameter.replace(/:.*/, '');

export function callbackHead(at: NodePath, ...parameters: string[]): string {
  const list = parameterList(at, ...parameters);
  return styleAt(at).isModern ? `(${list}) =>` : `function (${list})`;
}

/** The parameter for a Node-style callback. */
export const CALLBACK = 'callback: (error: any, result?: any) => void';
