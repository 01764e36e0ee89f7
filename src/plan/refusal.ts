import type { NodePath } from '../ast/path.js';
import type { ReasonId } from './reasons.js';

/**
 * Why something is left as it is, for a `manual` finding. The planner lists these; code that writes
 * an edit throws one where it finds no safe way.
 */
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

/** The refusal that some work meets, if any. */
export function refusalOf(work: () => unknown): Refusal[] {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof Refusal) return [error];
    throw error;
  }
}
