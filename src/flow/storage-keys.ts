import type { NodePath } from '../ast/path.js';
import { unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import { escapeRegExp } from '../project/patterns.js';
import { scriptOf } from '../project/script.js';
import type { SourceFile } from '../project/types.js';
import { calleeName, descendants, is, parentOf, receiverOf } from '../syntax/nodes.js';
import type { Role } from '../syntax/script-index.js';
import { budget } from './budget.js';
import { COMPUTES_ITEM, filesComputing, mayBeGiven } from './computed-keys.js';
import type { Flow } from './flow.js';
import { ForwardSearch } from './forward/search.js';
import { escapesAmong, sightingId, type Sighting } from './forward/uses.js';
import { ref, type Ref } from './ref.js';
import { mayCall, MENTIONS_STORAGE, METHODS, type Key } from './storage-areas.js';
import { literalText } from './text.js';
import { render } from './values.js';

/** Where a storage key gets to. */
export interface KeyUses {
  /** The files that spell it, or lose sight of it. Any of their code may use it. */
  readonly files: readonly SourceFile[];
  /** Whether it may get to a storage call in one of those files. */
  mayReach(call: NodePath): boolean;
  /** The places in other files that it is handed to, each in the runs that get it. */
  readonly places: readonly Ref[];
}

const WORD = /[^\W_]+/g;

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

/** The files and the strings that spell a key or a part of it. */
const spellingsOf = memoize(
  (flow: Flow) =>
    memoize((key: string) => {
      const { app, names } = flow;
      const asProperty = new RegExp(`[{,.]\\s*${escapeRegExp(key)}\\b`);
      const parts = partsOf(key).filter((part) => completes(flow, part, key));
      // A prefix as common as `id` still counts in a file that joins a storage key itself.
      const partsIn = ({ text }: SourceFile): string[] =>
        partsOf(key).filter(
          (part) =>
            quotes([part]).test(text) &&
            restOf(key, part).every((piece) => spells(piece).test(text)),
        );
      const joining = app.search(COMPUTES_ITEM).filter((file) => partsIn(file).length > 0);
      const spelling = unique([
        ...app.search(quotes(parts)),
        ...app.search(asProperty).filter(({ text }) => STORES_BY_PROPERTY.test(text)),
        ...joining,
      ]).filter(names.isLive);
      const literals = names.parseAll(spelling).flatMap(({ program, file }) => {
        const sought = joining.includes(file) ? [...parts, ...partsIn(file)] : parts;
        return descendants(program)
          .filter((path) => is(path, 'StringLiteral', 'TemplateElement'))
          .filter((literal) => sought.includes(render(literalText(literal)).replace(/=.*/, '')));
      });
      return { spelling, literals, asProperty };
    }),
  new WeakMap(),
);

const quotes = (parts: readonly string[]): RegExp =>
  new RegExp(`['"\`}](?:${parts.map(escapeRegExp).join('|')})(?![^'"\`\\s=$])`);

const spells = (piece: string): RegExp => new RegExp(`['"\`}/:.-]${piece}[\\W_]*?['"\`$]`);

/** The words that a part lacks of its key, escaped. */
function restOf(key: string, part: string): string[] {
  const start = key.indexOf(part);
  return [key.slice(0, start), key.slice(start + part.length)]
    .flatMap((side) => side.split(/\W+/))
    .map((piece) => escapeRegExp(piece.replace(/^_+|_+$/g, '')))
    .filter((piece) => piece !== '');
}

/** `storage.key = …`, or a loop that stores each of an object's properties. */
const STORES_BY_PROPERTY =
  /storage\.\w+\s*=[^=]|delete [\w$.]*storage|Object\.(?:keys|entries)\([^]{0,200}\.set/i;

/** The key, and each run of its words, with or without their separators, that has the most telling one. */
function partsOf(key: string): string[] {
  const words = [...key.matchAll(WORD)];
  const telling = words.findLast(([word]) => /token|jwt/i.test(word)) ?? words.at(-1);
  if (!telling) return [key];
  const bounds = unique([
    0,
    ...words.flatMap(({ 0: word, index }) => [index, index + word.length]),
    key.length,
  ]);
  const ends = bounds.filter((end) => end > telling.index);
  return bounds
    .filter((start) => start <= telling.index)
    .flatMap((start) => ends.map((end) => key.slice(start, end)));
}

/** A namespace is spelled in few files. A word that is in more, such as `user`, has to be named as one. */
const MAX_FILES_OF_PREFIX = 3;
const NAMES_PREFIX = String.raw`(?:prefix|suffix|namespace|\bns|stor(?:age|e)|app_?(?:name|id))\w*(?:: ?string)?\s*[:=(]\s*`;

/** Whether the app also spells what a part lacks of the key. */
function completes({ app }: Flow, part: string, key: string): boolean {
  const isSpelled = (piece: string): boolean => {
    const files = app.search(spells(piece));
    const quoted = `['"\`][\\W_]?${piece}[\\W_]?['"\`]`;
    // Read backwards from the string, which is rare, where the words before it are not.
    const named = new RegExp(`${quoted}(?<=${NAMES_PREFIX}${quoted})`, 'i');
    const joined = new RegExp(`['"\`]${piece}[_.:/-](?:['"\`]|\\$\\{)`);
    if (files.length <= MAX_FILES_OF_PREFIX) return files.length > 0;
    const storing = app.search(joined).filter(({ text }) => MENTIONS_STORAGE.test(text));
    return storing.length + app.search(named).length > 0;
  };
  return restOf(key, part).every(isSpelled);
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
