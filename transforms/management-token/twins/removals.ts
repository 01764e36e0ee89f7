import type { NodePath } from '@babel/traverse';
import type { Flow } from '../../../src/flow/flow.js';
import { ref, type Ref } from '../../../src/flow/ref.js';
import {
  child,
  escapeRegExp,
  is,
  isSpread,
  keyOf,
  operatorOf,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { identity } from '../../../src/flow/values.js';
import { rewritten } from '../../../src/edit/code/draft.js';
import { insertAfter, insertEffect } from '../../../src/edit/code/insert.js';
import { listOf } from '../../../src/edit/code/lists.js';
import { freeName } from '../../../src/edit/code/names.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { hasRest } from '../readers.js';
import { targetsBeside } from './property-writes.js';
import { renamedKey } from './property.js';
/*
 * Where the app takes the ID token out of an object, the twin must go too.
 */

export function mirrorDeletes(
  { flow, draft }: Rewrite,
  object: Ref,
  key: string,
  twin: string,
): void {
  const deleted = flow.names
    .findWhere('read', key, `delete\\s.*${escapeRegExp(key)}`)
    .filter(
      (member) =>
        operatorOf(parentOf(member)) === 'delete' && mayBe(flow, child(member, 'object'), object),
    );
  for (const member of deleted) {
    const deletion = parentOf(member);
    if (!targetsBeside(deletion).map(keyOf).includes(twin))
      insertEffect(draft, deletion, rewritten(deletion, [renamedKey(member, twin)]));
  }
}

/** `const { key, ...rest } = object` and `{ ...object, key: undefined }` make copies that are safe to hand on. */
export function mirrorOmissions(
  { flow, draft }: Rewrite,
  object: Ref,
  key: string,
  twin: string,
): void {
  const name = escapeRegExp(key);
  const lacksTwin = (member: NodePath): boolean =>
    !listOf(parentOf(member)).items.map(keyOf).includes(twin);
  const picked = flow.names
    .findWhere('read', key, `${name}[^{}]*\\.\\.\\.`)
    .filter(
      (read) =>
        is(read, 'ObjectProperty') &&
        hasRest(parentOf(read)) &&
        mayBe(flow, parentOf(read), object),
    );
  for (const property of picked.filter(lacksTwin))
    insertAfter(draft, property, `${twin}: ${freeName(property.scope.path, `_${twin}`)}`);

  const spreadsObject = (member: NodePath): boolean =>
    isSpread(member) && mayBe(flow, child(member, 'argument'), object);
  const emptied = flow.names
    .findWhere('definition', key, `${name}\\W*:\\s*(?:undefined|null)`)
    .filter((member) =>
      /^(?:undefined|null)$/.test(sourceOf(optionalChild(member, 'value') ?? member)),
    )
    .filter(
      (member) =>
        draft.recall(member) === undefined && listOf(parentOf(member)).items.some(spreadsObject),
    );
  for (const property of emptied.filter(lacksTwin))
    insertAfter(draft, property, rewritten(property, [renamedKey(property, twin)]));
}

function mayBe(flow: Flow, expression: NodePath, object: Ref): boolean {
  const wanted = flow
    .values(object)
    .filter(({ kind }) => kind !== 'primitive')
    .map(identity);
  return flow.values(ref(expression)).some((value) => wanted.includes(identity(value)));
}
