import type { NodePath } from '@babel/traverse';
import { calledFunctions } from '../../../src/flow/calls.js';
import { isSetter, parameterName } from '../../../src/flow/classes.js';
import { callableOf } from '../../../src/flow/parameters.js';
import type { Call } from '../../../src/flow/ref.js';
import {
  child,
  children,
  is,
  isSpread,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { rewritten, type Replacement } from '../../../src/edit/code/draft.js';
import { insertAfter } from '../../../src/edit/code/insert.js';
import { listOf } from '../../../src/edit/code/lists.js';
import { signaturesOf } from '../../../src/edit/code/types.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { isKeptInFile } from '../visibility.js';
import { receiveFromLibrary } from './callback.js';
import { secondTwin } from './expression.js';

/** Gives a function a parameter for the twin of another, and each of its calls the argument. */
export function addParameter(rewrite: Rewrite, parameter: NodePath, name: string): void {
  const { flow, draft } = rewrite;
  const fn = parentOf(parameter);
  // A setter's twin is made along with the write that needs it.
  if (isSetter(fn)) return;
  const uses = flow.uses(callableOf(fn)).filter(({ kind }) => kind !== 'holder');
  if (uses.length === 0 || uses.some(({ kind }) => kind !== 'call'))
    return receiveFromLibrary(rewrite, parameter, name);
  if (takesAnyNumber(fn)) tooComplex(parameter);

  const calls = flow.callers(callableOf(fn));
  if (calls.some(({ args }) => args.some(({ path }) => isSpread(path)))) tooComplex(parameter);
  const signatures = signaturesOf(flow, fn, calls);
  const hasOwnCalls = calls.every((call) => otherCallees(rewrite, call, fn).length === 0);
  // Elsewhere the new parameter goes last, so that a caller that we cannot see keeps its meaning.
  const goesBeside = hasOwnCalls && signatures.length === 0 && isKeptInFile(flow, callableOf(fn));

  if (goesBeside) insertAfter(draft, parameter, declarationOf(rewrite, parameter, name));
  else for (const owner of [fn, ...signatures]) appendParameter(rewrite, owner, parameter, name);
  for (const call of calls) {
    const given = call.args[Number(parameter.key)]?.path;
    if (!given) continue;
    if (goesBeside) insertAfter(draft, given, secondTwin(rewrite, given));
    else appendArgument(rewrite, call, fn, given);
  }
}

function takesAnyNumber(fn: NodePath): boolean {
  const hasRest = children(fn, 'params').some((parameter) => is(parameter, 'RestElement'));
  return hasRest || /\barguments\b/.test(sourceOf(child(fn, 'body')));
}

/** A call of a callback may reach several functions. */
function otherCallees({ flow }: Rewrite, { site }: Call, fn: NodePath): NodePath[] {
  return calledFunctions(flow, site).filter((callee) => callee !== fn);
}

function declarationOf(rewrite: Rewrite, parameter: NodePath, name: string): string {
  const fallback = optionalChild(optionalChild(parameter, 'parameter') ?? parameter, 'right');
  const defaulted: Replacement[] = fallback ? [[fallback, secondTwin(rewrite, fallback)]] : [];
  return rewritten(parameter, [[parameterName(parameter), name], ...defaulted]);
}

/** `owner` is the function, or a type that describes it. */
export function appendParameter(
  rewrite: Rewrite,
  owner: NodePath,
  parameter: NodePath,
  name: string,
): void {
  const list = listOf(owner);
  const declared = declarationOf(
    rewrite,
    list.items[Number(parameter.key)] ?? tooComplex(owner),
    name,
  );
  if (list.items.length !== children(parentOf(parameter), 'params').length) tooComplex(owner);
  const followsOptional = list.items.some(
    ({ node }) => 'optional' in node && node.optional === true,
  );
  const needsMark = followsOptional && !/[?=]/.test(declared);
  rewrite.draft.append(list, needsMark ? declared.replace(name, `${name}?`) : declared);
}

function appendArgument(rewrite: Rewrite, call: Call, fn: NodePath, given: NodePath): void {
  const list = listOf(call.site.path);
  const position = children(fn, 'params').length;
  const isPositionFree =
    call.args.length <= position &&
    otherCallees(rewrite, call, fn).every((other) => children(other, 'params').length <= position);
  // `bind`, `call` and `apply` shift the arguments.
  if (!isPositionFree || call.args.length !== list.items.length) tooComplex(call.site.path);
  for (let index = call.args.length; index < position; index++)
    rewrite.draft.append(list, 'undefined', `argument ${index}`);
  rewrite.draft.append(list, secondTwin(rewrite, given), `twin of ${given.key} at ${position}`);
}
