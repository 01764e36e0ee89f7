import type { NodePath } from '../../ast/path.js';
import { scriptOf } from '../../project/script.js';
import { is, parentOf, sourceOf } from '../../syntax/nodes.js';
import type { Model } from '../model.js';
import { step, UNDEFINED } from '../values.js';

const RUNE = /^\$(?:state|derived)(?:\.raw|\.snapshot)?$/;

/** Svelte's runes stand for the values that they are given. Its stores are cells. */
export const svelte: Model = {
  call(flow, call) {
    const [given] = call.args;
    if (call.is(/^\$derived\.by$/)) return flow.results(given);
    return call.is(RUNE) ? [given ? step('operand', given) : UNDEFINED] : undefined;
  },
};

/** `export let token`, which a parent's markup fills. */
export function isSvelteProp(target: NodePath): boolean {
  const declaration = parentOf(parentOf(target));
  return (
    /\.svelte$/i.test(scriptOf(target).file.name) &&
    is(parentOf(declaration), 'ExportNamedDeclaration') &&
    sourceOf(declaration).startsWith('let')
  );
}
