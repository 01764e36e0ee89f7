import type { NodePath } from '../../../src/ast/path.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import { scriptOf } from '../../../src/project/script.js';
import { isRead } from '../../../src/syntax/conditions.js';
import {
  calleeName,
  child,
  contains,
  definedName,
  descendants,
  is,
  isFunction,
  operatorOf,
  optionalChild,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { loadersOf } from '../server.js';

const NAMES_SESSION =
  /(?:token|jwt|user|profile|session|authenticated|authed|(?:logged|signed)_?in|auth)\W*$/i;
/** Goes to a page that code spells out, or that the user came for. */
const GOES_ON =
  /location(?:\.href)? *=[^=]|location\.(?:assign|replace)\(|\bredirect|\bnavigate|(?:router|history|state)\.(?:push|replace|go|navigate)|\$location\.(?:path|url)\([^)]|\bnext\(['"`{]/i;

/**
 * The conditions that send a signed-in user on, as a login page's does, and that are none of the `seen`
 * tests. They are found by their words, in all the files that load the code `near` the session: a trace that missed
 * one would leave it sending users to a guard that now sends them back.
 */
export function forwardingTests(
  { flow }: Rewrite,
  near: readonly NodePath[],
  seen: readonly NodePath[],
): NodePath[] {
  const own = unique([...near, ...seen].map((path) => scriptOf(path).file));
  const files = unique(own.flatMap((file) => [...loadersOf(flow.app, file)]));
  const isSeen = (term: NodePath): boolean =>
    seen.some(
      (test) =>
        contains(test, term) ||
        (isFunction(test) &&
          (calleeName(term) ?? sourceOf(term).split('.').at(-1)) === definedName(test)),
    );
  return flow.names
    .parseAll(files.filter(({ text }) => GOES_ON.test(text)))
    .flatMap(({ program }) => descendants(program))
    .filter((path) => is(path, 'IfStatement', 'ConditionalExpression'))
    .filter(
      (choice) => !descendants(child(choice, 'test')).some((path) => isRead(path) && isSeen(path)),
    )
    .flatMap((choice) => [
      ...(goesOn(child(choice, 'consequent')) ? required(child(choice, 'test'), true) : []),
      ...(goesOn(optionalChild(choice, 'alternate')) ? required(child(choice, 'test'), false) : []),
    ])
    .filter((term) => NAMES_SESSION.test(sourceOf(term)));
}

/** The callback that has just stored the session may go on too. */
function goesOn(branch: NodePath | undefined): boolean {
  const code = branch && !is(branch, 'IfStatement') ? sourceOf(branch) : '';
  return GOES_ON.test(code) && !/setItem\(|setSession|Storage\.\w+ *=[^=]/.test(code);
}

/** The values whose presence gives a condition this outcome. */
function required(condition: NodePath, outcome: boolean): NodePath[] {
  const operator = operatorOf(condition) ?? '';
  if (operator === '!') return required(child(condition, 'argument'), !outcome);
  if (is(condition, 'LogicalExpression'))
    return ['left', 'right'].flatMap((side) => required(child(condition, side), outcome));
  if (!/^[!=]==?$/.test(operator)) return outcome && isRead(condition) ? [condition] : [];
  const other = sourceOf(child(condition, 'right'));
  if (!/^(?:null|undefined|false|['"]?true['"]?)$/.test(other)) return [];
  const isAlike = other.includes('true') === operator.startsWith('=');
  return required(child(condition, 'left'), isAlike === outcome);
}
