import type { NodePath } from '../../ast/path.js';
import { SYMBOL } from '../keys.js';
import { ANY_ELEMENT } from '../properties.js';
import type { Ref } from '../ref.js';

/** The way from a container to the value in it, outermost step first. */
export interface AccessPath {
  /** A property's name, an element's index, `ANY_ELEMENT`, `RESULT` or `INSTANCE`. */
  readonly key: string;
  /** What was put there, by which a backward trace confirms a read. */
  readonly value: NodePath;
  readonly inner: AccessPath | undefined;
}

/** A place that has the value itself or, with `keys`, a container of it. */
export interface Carrier {
  readonly at: Ref;
  readonly keys: AccessPath | undefined;
  /** The arguments that `bind` has fixed on the way. */
  readonly bound: readonly Ref[];
}

/** The step from a function to what it returns. */
export const RESULT = '()';

/** The step from a class to its instances. */
export const INSTANCE = 'new ()';

export function stepsOf(keys: AccessPath | undefined): AccessPath[] {
  return keys ? [keys, ...stepsOf(keys.inner)] : [];
}

export const isElement = ({ key }: AccessPath): boolean => key === ANY_ELEMENT || /^\d+$/.test(key);

/** The steps that code has to spell, outermost first. */
export function namedSteps(keys: AccessPath | undefined): AccessPath[] {
  return stepsOf(keys).filter(
    (one) =>
      !isElement(one) && !one.key.startsWith(SYMBOL) && ![RESULT, INSTANCE].includes(one.key),
  );
}

/** Whether a read may take the first step. With no names, its key is computed and may be any. */
export function mayTake({ key }: AccessPath, names: readonly string[]): boolean {
  if (key === RESULT || key === INSTANCE) return false;
  return names.length === 0 || names.includes(key) || (key === ANY_ELEMENT && names.some(isIndex));
}

const isIndex = (name: string): boolean => /^\d+$/.test(name);
