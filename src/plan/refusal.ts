import type { NodePath } from '@babel/traverse';
import type { ReasonId } from './reasons.js';

/** Thrown where a rewrite cannot be proved. It ends as a `manual` finding, with nothing edited. */
export class Refusal extends Error {
  constructor(
    readonly reason: ReasonId,
    /** The code that stands in the way. */
    readonly at?: NodePath,
    /** One more sentence for the finding, or code to write on further lines. */
    readonly detail = '',
  ) {
    super(reason);
  }
}

export function tooComplex(at: NodePath): never {
  throw new Refusal('route-too-complex', at);
}
