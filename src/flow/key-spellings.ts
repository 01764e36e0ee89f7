import { unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import type { SourceFile } from '../project/types.js';
import { descendants, is } from '../syntax/nodes.js';
import { COMPUTES_ITEM } from './computed-keys.js';
import type { Flow } from './flow.js';
import { MENTIONS_STORAGE } from './storage-areas.js';
import { literalText } from './text.js';
import { render } from './values.js';

const WORD = /[^\W_]+/g;

/** The files and the strings that spell a key or a part of it. */
export const spellingsOf = memoize(
  (flow: Flow) =>
    memoize((key: string) => {
      const { app, names } = flow;
      const asProperty = new RegExp(`[{,.]\\s*${RegExp.escape(key)}\\b`);
      const parts = partsOf(key).filter((part) => completes(flow, part, key));
      // A prefix as common as `id` still counts in a file that joins a storage key itself.
      const partsIn = ({ text }: SourceFile): string[] =>
        partsOf(key).filter(
          (part) =>
            quotes([part]).test(text) &&
            restOf(key, part).every((piece) => spells(piece, key).test(text)),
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
  new RegExp(`['"\`}](?:${parts.map(RegExp.escape).join('|')})(?![^'"\`\\s=$])`);

/** A key's first word starts its string too, or follows a hole. */
function spells(piece: string, key: string): RegExp {
  const before = key.startsWith(piece) ? `['"\`}]` : `['"\`}/:.-]`;
  return new RegExp(`${before}${RegExp.escape(piece)}[\\W_]*?['"\`$]`);
}

/** The words that a part lacks of its key. */
function restOf(key: string, part: string): string[] {
  const start = key.indexOf(part);
  return [key.slice(0, start), key.slice(start + part.length)]
    .flatMap((side) => side.split(/\W+/))
    .map((piece) => piece.replace(/^_+|_+$/g, ''))
    .filter((piece) => piece !== '');
}

/** `storage.key = …`, or a loop that stores each of an object's properties. */
export const STORES_BY_PROPERTY =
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
  const isSpelled = (word: string): boolean => {
    const files = app.search(spells(word, key));
    const piece = RegExp.escape(word);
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
