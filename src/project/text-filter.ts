import { memoize } from './memo.js';
import type { RequiredText } from './required-text.js';

const GRAM_LENGTH = 4;

/** Fibonacci hashing: multiplying by this spreads a gram's bits over the top of the word. */
const SPREAD = 0x9e3779b1;

/** The bit that tells an ASCII letter's cases apart, in each of a gram's bytes. */
const CASE_BITS = 0x20202020;

/** A word of the table has a bit for each text of its group. */
const GROUP_SIZE = 32;
const EVERY_TEXT = -1;
/** No source file has so many different grams that a larger table would pay. */
const MAX_TABLE_SIZE = 2 ** 17;

/**
 * Bloom filters of every four-character run in some texts of like size, at one or two bits a
 * character. They are sliced by bit, so that one look-up answers for all the texts.
 */
interface Group {
  readonly shift: number;
  readonly table: Int32Array;
}

/** Takes a bit for each text of each group, and clears those of the texts that fail. */
type Test = (groups: readonly Group[], passing: Int32Array) => void;

const ALWAYS: Test = () => undefined;

const testOf = memoize<Exclude<RequiredText, string>, Test>(testFor, new WeakMap());

/**
 * Quickly keeps every item whose text has what is required, and few others, in no order. Making the
 * filters costs as much as a few searches, and spares nearly all later ones from reading the text.
 */
export function candidatesAmong<Item extends { readonly text: string }>(
  items: readonly Item[],
): (required: RequiredText) => Item[] {
  const bySize = items
    .map((item) => ({ item, length: item.text.length }))
    .sort((a, b) => b.length - a.length)
    .map(({ item }) => item);
  const groups = Array.from({ length: Math.ceil(items.length / GROUP_SIZE) }, (_, index) =>
    makeGroup(bySize.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE).map(({ text }) => text)),
  );
  return (required) => {
    if (groups.length === 0) return [];
    const test = typeof required === 'string' ? testFor(required) : testOf(required);
    const passing = new Int32Array(groups.length).fill(EVERY_TEXT);
    test(groups, passing);
    return chosen(bySize, passing);
  };
}

function chosen<Item>(items: readonly Item[], passing: Int32Array): Item[] {
  const found: Item[] = [];
  for (let group = 0; group < passing.length; group++) {
    for (let bits = passing[group] as number; bits !== 0; bits &= bits - 1) {
      const item = items[group * GROUP_SIZE + 31 - Math.clz32(bits & -bits)];
      if (item) found.push(item);
    }
  }
  return found;
}

/** The longest text comes first. */
function makeGroup(texts: readonly string[]): Group {
  const longest = Math.max(texts[0]?.length ?? 0, GROUP_SIZE);
  const shift = Math.clz32(Math.min(longest, MAX_TABLE_SIZE - 1));
  const table = new Int32Array(2 ** (32 - shift));
  texts.forEach((text, index) => addText(table, shift, text, 1 << index));
  return { shift, table };
}

/** A loop over words runs several times as fast as one over the many inner forms of a string. */
const CHUNK_LENGTH = 2 ** 16;
const chunk = Buffer.allocUnsafeSlow(CHUNK_LENGTH + 2 * GRAM_LENGTH);
const chunkView = new DataView(chunk.buffer, chunk.byteOffset);

function addText(table: Int32Array, shift: number, text: string, bit: number): void {
  for (let start = 0; start < text.length; start += CHUNK_LENGTH - GRAM_LENGTH) {
    const length = chunk.write(text.slice(start, start + CHUNK_LENGTH), 'latin1');
    chunkView.setInt32(length, 0);
    addChunk(table, shift, length, bit);
  }
}

/** Adds the four grams that start in each word. */
function addChunk(table: Int32Array, shift: number, length: number, bit: number): void {
  // In the bundle a module's constants are variables, which the loop would load again and again.
  const view = chunkView;
  const spread = SPREAD | 0;
  const caseBits = CASE_BITS | 0;
  let word = view.getInt32(0, true) | caseBits;
  for (let at = 4; at <= length; at += 4) {
    const next = view.getInt32(at, true) | caseBits;
    (table[Math.imul(word, spread) >>> shift] as number) |= bit;
    (table[Math.imul((word >>> 8) | (next << 24), spread) >>> shift] as number) |= bit;
    (table[Math.imul((word >>> 16) | (next << 16), spread) >>> shift] as number) |= bit;
    (table[Math.imul((word >>> 24) | (next << 8), spread) >>> shift] as number) |= bit;
    word = next;
  }
}

function testFor(required: RequiredText): Test {
  if (typeof required === 'string') return testForString(required);
  const tests = ('all' in required ? required.all : required.any).map(testFor);
  if ('any' in required && tests.includes(ALWAYS)) return ALWAYS;
  const telling = tests.filter((test) => test !== ALWAYS);
  if (telling.length <= 1) return telling[0] ?? ALWAYS;
  if ('all' in required)
    return (groups, passing) => telling.forEach((test) => test(groups, passing));
  return (groups, passing) => {
    const before = passing.slice();
    const own = passing.slice();
    passing.fill(0);
    for (const test of telling) {
      own.set(before);
      test(groups, own);
      addBits(passing, own);
    }
  };
}

function addBits(to: Int32Array, from: Int32Array): void {
  for (let index = 0; index < to.length; index++) (to[index] as number) |= from[index] as number;
}

function testForString(needle: string): Test {
  if (needle.length < GRAM_LENGTH) return ALWAYS;
  const hashes: number[] = [];
  let gram = 0;
  for (let index = 0; index < needle.length; index++) {
    gram = (gram >>> 8) | (needle.charCodeAt(index) << 24);
    if (index >= GRAM_LENGTH - 1) hashes.push(Math.imul(gram | CASE_BITS, SPREAD));
  }
  return (groups, passing) => hashes.forEach((hash) => requireGram(groups, passing, hash));
}

function requireGram(groups: readonly Group[], passing: Int32Array, hash: number): void {
  for (let index = 0; index < groups.length; index++) {
    if (passing[index] === 0) continue;
    const { shift, table } = groups[index] as Group;
    (passing[index] as number) &= table[hash >>> shift] as number;
  }
}
