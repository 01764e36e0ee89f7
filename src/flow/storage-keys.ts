import type { NodePath } from '../ast/path.js';
import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import type { SourceFile } from '../project/types.js';
import { calleeName, parentOf, receiverOf } from '../syntax/nodes.js';
import type { Role } from '../syntax/script-index.js';
import { budget } from './budget.js';
import { filesComputing, mayBeGiven } from './computed-keys.js';
import type { Flow } from './flow.js';
import { ForwardSearch } from './forward/search.js';
import { escapesAmong, sightingId, type Sighting } from './forward/uses.js';
import { spellingsOf, STORES_BY_PROPERTY } from './key-spellings.js';
import { ref, type Ref } from './ref.js';
import { mayCall, METHODS, type Key } from './storage-areas.js';

/** Where a storage key gets to. */
export interface KeyUses {
  /** The files that spell it, or lose sight of it. Any of their code may use it. */
  readonly files: readonly SourceFile[];
  /** Whether it may get to a storage call in one of those files. */
  mayReach(call: NodePath): boolean;
  /** The places in other files that it is handed to, each in the runs that get it. */
  readonly places: readonly Ref[];
}

/** Follows the strings that spell a key, or a part of it that a wrapper completes. */
export function usesOfKey(flow: Flow, { area, key }: Key): KeyUses {
  const { spelling, literals, asProperty } = spellingsOf(flow)(key);
  const { sightings, computing } = searchFromEitherEnd(flow, literals, { area, key });
  const losing = new Set([
    ...escapesAmong(sightings).map((path) => scriptOf(path).file),
    ...computing,
  ]);
  const files = unique([...spelling, ...losing]);
  const places = sightings.flatMap((one) =>
    'call' in one
      ? one.call.site
      : one.kind === 'holder' && one.path.key === 'property'
        ? ref(parentOf(one.path))
        : [],
  );
  const isLoopedOver = ({ text }: SourceFile): boolean =>
    asProperty.test(text) && STORES_BY_PROPERTY.test(text);
  const reached = new Set(places.map(({ path }) => path));
  return {
    files,
    mayReach: (call) => {
      const { file } = scriptOf(call);
      const isRuledOut = (): boolean =>
        flow.solver.tryAside(
          () => mayBeGiven(flow, call, key),
          budget(area.hasItems ? 'attemptOnTopic' : 'attempt'),
        ) === false;
      if (!mayCall(area, call, ...Object.values(METHODS))) return false;
      return reached.has(call) || isLoopedOver(file) || (losing.has(file) && !isRuledOut());
    },
    places: places.filter(({ path }) => !files.includes(scriptOf(path).file)),
  };
}

/** How much more each round of the two searches may cost. */
const GROWTH = 3;

/**
 * The search forwards from a key's strings finds all of its uses, and so does that backwards from the
 * app's computed keys. Either may lead all over an app, so they take turns until one ends.
 */
function searchFromEitherEnd(
  flow: Flow,
  literals: readonly NodePath[],
  key: Key,
): { sightings: Sighting[]; computing: readonly SourceFile[] } {
  const { solver } = flow;
  const backwards = (): readonly SourceFile[] => filesComputing(flow, key);
  for (let effort = budget('attempt'); ; effort *= GROWTH) {
    const followed = literals.map((literal) =>
      solver.tryWithinBudget(() => follow(flow, literal), effort),
    );
    const sightings = followed.flatMap((each) => each ?? []);
    const unfollowed = followed.filter((each) => !each).length;
    if (unfollowed === 0) return { sightings, computing: [] };
    const computing =
      effort > budget('attemptOnTopic')
        ? backwards()
        : solver.tryWithinBudget(backwards, effort * unfollowed);
    if (computing) return { sightings, computing };
  }
}

const LOGS_OR_EDITS_TEXT = /^(?:log|debug|info|warn|error|trace|replace|replaceAll)$/;

/** A logger's or a string's method is no wrapper, nor is one that the app nowhere defines. */
function mayWrapStorage({ names }: Flow, call: NodePath): boolean {
  const name = receiverOf(call) && calleeName(call);
  if (!name) return true;
  const isDefined = (role: Role): boolean => !names.eachFileFor(role, name).next().done;
  return !LOGS_OR_EDITS_TEXT.test(name) && (isDefined('definition') || isDefined('write'));
}

function follow(flow: Flow, literal: NodePath): readonly Sighting[] {
  const isStorageCall = ({ path }: Ref): boolean =>
    Object.values(METHODS).some((names) => names.test(calleeName(path) ?? ''));
  return flow.solver.solve({
    key: `key ${literal.id}`,
    compute: () =>
      new ForwardSearch(flow, {
        effectOf: (site) => (isStorageCall(site) ? 'consumes' : undefined),
        isUnlikely: (site) => !isStorageCall(site) && !mayWrapStorage(flow, site.path),
      }).run(literal),
    idOf: sightingId,
    overBudget: [{ kind: 'escape', path: literal }],
  });
}
