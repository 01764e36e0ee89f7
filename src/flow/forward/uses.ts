import type { NodePath } from '../../ast/path.js';
import { unique } from '../../project/collections.js';
import type { SourceFile } from '../../project/types.js';
import type { Flow } from '../flow.js';
import { type Call, type Passes } from '../ref.js';

export type Use =
  /** An expression that has the value. */
  | { readonly kind: 'holder'; readonly path: NodePath }
  | { readonly kind: 'call'; readonly call: Call }
  /** An argument of a library, directly or as one of its options. */
  | {
      readonly kind: 'handoff';
      readonly call: Call;
      readonly argument: number;
      readonly option?: string;
      /** Present where a model knows that `call` has the library call the value. */
      readonly passes?: Passes;
      /** With `passes`: the expression that the library was given. */
      readonly given?: NodePath;
    }
  /** The value goes on from here, and the search cannot. */
  | { readonly kind: 'escape'; readonly path: NodePath };

/** All that a forward search notes: the uses of the value, and what becomes of its containers. */
export type Sighting =
  | Use
  /** An object, a function or a class that the value can be got from. */
  | { readonly kind: 'container'; readonly path: NodePath }
  /** Code out of sight gets the value or a container, and may put it to any use. */
  | {
      readonly kind: 'exposure';
      readonly path: NodePath;
      /** The property that code must spell to get at the value. */
      readonly name?: string | undefined;
    }
  /** After an exposure: a read by the right name, from an object that cannot be seen. */
  | {
      readonly kind: 'suspect';
      readonly path: NodePath;
      /** It would give the value itself, and no container. */
      readonly isValue: boolean;
    };

/** The files that a value was followed into. */
export interface Reach {
  readonly files: ReadonlySet<SourceFile>;
  /** Those that have more than a read by its name. Only they are worth a full search. */
  readonly seenIn: ReadonlySet<SourceFile>;
  /** Whether it can get to no other. */
  readonly isComplete: boolean;
}

export const ANYWHERE: Reach = { files: new Set(), seenIn: new Set(), isComplete: false };

export const mayGetTo = ({ files, isComplete }: Reach, file: SourceFile): boolean =>
  !isComplete || files.has(file);

export function joinReaches(reaches: readonly Reach[]): Reach {
  return {
    files: new Set(reaches.flatMap(({ files }) => [...files])),
    seenIn: new Set(reaches.flatMap(({ seenIn }) => [...seenIn])),
    isComplete: reaches.every(({ isComplete }) => isComplete),
  };
}

export function isUse(sighting: Sighting): sighting is Use {
  return !['container', 'exposure', 'suspect'].includes(sighting.kind);
}

export function siteOf(sighting: Sighting): NodePath {
  return 'path' in sighting ? sighting.path : sighting.call.site.path;
}

export function sightingId(sighting: Sighting): string {
  const name = sighting.kind === 'exposure' ? sighting.name : '';
  return `${sighting.kind} ${name} ${'path' in sighting ? sighting.path.id : sighting.call.site.id}`;
}

/** The places that make a search incomplete. */
export function escapesAmong(sightings: readonly Sighting[]): NodePath[] {
  return unique(
    sightings.filter(({ kind }) => kind === 'escape' || kind === 'exposure').map(siteOf),
  );
}

export function holdersOf(flow: Flow, seed: NodePath): NodePath[] {
  return flow.uses(seed).flatMap((use) => (use.kind === 'holder' ? use.path : []));
}
