import type { NodePath } from '../ast/path.js';
import { calledFunctions } from '../flow/calls.js';
import type { Flow } from '../flow/flow.js';
import { callAt, calleeRef, childRef, ref, type Ref } from '../flow/ref.js';
import {
  children,
  descendants,
  enclosingFunction,
  is,
  isCall,
  isMember,
  isVariableRead,
  keyOf,
  parentOf,
  receiverOf,
  sourceOf,
} from '../syntax/nodes.js';
import { isStep } from '../flow/values.js';

const READS_FRAGMENT = /\blocation\s*\.\s*(?:hash|href)\b|\.hash\b|\.fragment\b/;
const READS_OR_PARSES = new RegExp(`${READS_FRAGMENT.source}|\\.split\\(['"]&['"]\\)`);
const TOKEN_NAME = /(?:\b|(?<=\\b))(id|access)_token\b/;
const MAX_PLACES = 200;

export interface NamedToken {
  readonly kind: 'id' | 'access';
  /** The member, the pattern's property or the literal that names it. */
  readonly name: NodePath;
}

/** The token that an expression picks by its name in the protocol. */
export function namedToken(path: NodePath): NamedToken | undefined {
  const keyed = isMember(path) ? path : isInPattern(path) ? parentOf(path) : undefined;
  const name = keyed ?? literalsOf(path).find((literal) => TOKEN_NAME.test(sourceOf(literal)));
  const kind = name && TOKEN_NAME.exec(keyed ? (keyOf(keyed) ?? '') : sourceOf(name))?.[1];
  return name && (kind === 'id' || kind === 'access') ? { kind, name } : undefined;
}

const isInPattern = (path: NodePath): boolean => is(parentOf(parentOf(path)), 'ObjectPattern');

function literalsOf(call: NodePath): NodePath[] {
  const receiver = receiverOf(call);
  const parts = isCall(call)
    ? [...children(call, 'arguments'), ...(receiver ? [receiver] : [])]
    : [];
  return parts.filter((part) => is(part, 'StringLiteral', 'RegExpLiteral'));
}

/**
 * Hand-written parsers split and match strings in ways that no trace can evaluate. It is enough
 * that what the expression is computed from includes the page's URL fragment.
 */
export function dependsOnFragment(flow: Flow, start: Ref): boolean {
  if (flow.app.search(READS_FRAGMENT).length === 0) return false;
  const places = new Map([[start.id, start]]);
  for (const at of places.values()) {
    // A router may hand the fragment over; a parser of `a=1&b=2` in an app that reads it is sign enough.
    if (codeBehind(flow, at).some((code) => READS_OR_PARSES.test(sourceOf(code)))) return true;
    for (const input of inputsOf(flow, at))
      if (places.size < MAX_PLACES && !places.has(input.id)) places.set(input.id, input);
  }
  return false;
}

/** An object filled key by key holds whatever the function that makes it reads. */
function fillerOf(flow: Flow, at: Ref): NodePath | undefined {
  const isObject = flow.origins(at).some(({ kind }) => kind === 'object');
  return isObject ? enclosingFunction(at.path) : undefined;
}

/** The expression, and the functions that run to give its value. */
function codeBehind(flow: Flow, at: Ref): NodePath[] {
  const filler = fillerOf(flow, at);

  return [
    ...(at.path.isExpression() ? [at.path] : []),
    ...(filler ? [filler] : []),
    ...(isCall(at.path) ? calledFunctions(flow, at) : []),
  ];
}

function inputsOf(flow: Flow, at: Ref): Ref[] {
  const { path, frame } = at;
  const filler = fillerOf(flow, at);
  const inputs = flow
    .origins(at)
    .filter(isStep)
    .map(({ from }) => from);
  if (filler)
    inputs.push(
      ...descendants(filler)
        .filter(isVariableRead)
        .map((read) => ref(read, frame)),
    );
  if (isMember(path)) inputs.push(childRef(at, 'object'));
  if (isInPattern(path)) inputs.push(ref(parentOf(parentOf(path)), frame));
  if (isCall(path)) inputs.push(...callAt(at).args, calleeRef(at));
  return inputs;
}
