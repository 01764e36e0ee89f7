import type { NodePath } from '@babel/traverse';
import { calleeValues } from '../flow/calls.js';
import type { Flow } from '../flow/flow.js';
import { callAt, childRef, receiverRef, ref, type Ref } from '../flow/ref.js';
import {
  descendants,
  enclosingFunction,
  is,
  isCall,
  isMember,
  isVariableRead,
  keyOf,
  parentOf,
  sourceOf,
} from '../flow/syntax.js';
import { isStep } from '../flow/values.js';

const READS_FRAGMENT = /\blocation\s*\.\s*(?:hash|href)\b|\.hash\b|\.fragment\b/;
const READS_OR_PARSES = new RegExp(`${READS_FRAGMENT.source}|\\.split\\(['"]&['"]\\)`);
const MAX_PLACES = 200;

/** The token that an expression picks by its name in the protocol, and the node that names it. */
export function namedToken(path: NodePath): { kind: 'id' | 'access'; name: NodePath } | undefined {
  const keyed = isMember(path)
    ? path
    : is(parentOf(path), 'ObjectProperty') && is(parentOf(parentOf(path)), 'ObjectPattern')
      ? parentOf(path)
      : undefined;
  const site = ref(path);
  const literals = isCall(path)
    ? [...callAt(site).args, receiverRef(site)].flatMap((at) => at?.path ?? [])
    : [];
  const name =
    keyed ??
    literals.find(
      (literal) =>
        is(literal, 'StringLiteral', 'RegExpLiteral') &&
        /(?:id|access)_token/.test(sourceOf(literal)),
    );
  const kind =
    name && /\b(id|access)_token\b/.exec(keyed ? (keyOf(keyed) ?? '') : sourceOf(name))?.[1];
  return name && (kind === 'id' || kind === 'access') ? { kind, name } : undefined;
}

/**
 * Hand-written parsers split and match strings in ways that no trace can evaluate. It is enough
 * that what the expression is computed from includes the page's URL fragment.
 */
export function dependsOnFragment(flow: Flow, start: Ref): boolean {
  // A router may hand the fragment over; a parser of `a=1&b=2` in an app that reads it is sign enough.
  const reads = flow.app.search(READS_FRAGMENT).length > 0 ? READS_OR_PARSES : READS_FRAGMENT;
  const pending = new Map([[start.id, start]]);
  const add = (at: Ref): void =>
    void (pending.size < MAX_PLACES && pending.set(at.id, pending.get(at.id) ?? at));
  for (const at of pending.values()) {
    const { path, frame } = at;
    if (path.isExpression() && reads.test(sourceOf(path))) return true;
    for (const origin of flow.origins(at)) {
      if (isStep(origin)) add(origin.from);
      // An object filled key by key holds whatever its function reads.
      const filler = origin.kind === 'object' && enclosingFunction(path);
      if (filler)
        descendants(filler)
          .filter(isVariableRead)
          .forEach((read) => add(ref(read, frame)));
      if (filler && reads.test(sourceOf(filler))) return true;
    }
    if (isMember(path)) add(childRef(at, 'object'));
    if (is(parentOf(parentOf(path)), 'ObjectPattern')) add(ref(parentOf(parentOf(path)), frame));
    if (!isCall(path)) continue;
    [...callAt(at).args, childRef(at, 'callee')].forEach(add);
    if (
      calleeValues(flow, at).some(
        (fn) => fn.kind === 'function' && reads.test(sourceOf(fn.at.path)),
      )
    )
      return true;
  }
  return false;
}
