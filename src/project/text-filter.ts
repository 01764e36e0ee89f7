import { memoize } from './memo.js';
import { requiredText, type RequiredText } from './required-text.js';
import type { SourceFile } from './types.js';

const GRAM_LENGTH = 4;

/** Fibonacci hashing: multiplying by this spreads a gram's bits over the top of the word. */
const SPREAD = 0x9e3779b1;

/** The bit that tells an ASCII letter's cases apart, in each of a gram's bytes. */
const CASE_BITS = 0x20202020;

/** A word of the table has a bit for each file of its group. */
const GROUP_SIZE = 32;
const EVERY_FILE = -1;
/** No source file has so many different grams that a larger table would pay. */
const MAX_TABLE_SIZE = 2 ** 17;

/**
 * Bloom filters of every four-character run in some files of like size, at one or two bits a
 * character. They are sliced by bit, so that one look-up answers for all the files.
 */
interface Group {
  readonly files: readonly SourceFile[];
  readonly shift: number;
  readonly table: Int32Array;
}

/** Gives a bit for each of a group's files that passes. */
type Test = (group: Group) => number;

const ALWAYS: Test = () => EVERY_FILE;

const testOf = memoize((pattern: RegExp) => testFor(requiredText(pattern)), new WeakMap());

/**
 * Quickly keeps every file in which the pattern matches, and few others, in no order. Making the
 * filters costs as much as a few searches, and spares nearly all later ones from reading the text.
 */
export function candidatesAmong(
  files: readonly SourceFile[],
): (pattern: string | RegExp) => SourceFile[] {
  const bySize = files.toSorted((a, b) => b.text.length - a.text.length);
  const groups = Array.from({ length: Math.ceil(files.length / GROUP_SIZE) }, (_, index) =>
    makeGroup(bySize.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE)),
  );
  return (pattern) => {
    const test = typeof pattern === 'string' ? testFor(pattern) : testOf(pattern);
    return groups.flatMap((group) => {
      const passing = test(group);
      return passing === 0 ? [] : group.files.filter((_, index) => passing & (1 << index));
    });
  };
}

function makeGroup(files: readonly SourceFile[]): Group {
  const longest = Math.max(...files.map(({ text }) => text.length), GROUP_SIZE);
  const shift = Math.clz32(Math.min(longest, MAX_TABLE_SIZE - 1));
  const table = new Int32Array(2 ** (32 - shift));
  files.forEach(({ text }, index) => addText(table, shift, text, 1 << index));
  return { files, shift, table };
}

/** A loop over bytes runs several times as fast as one over the many inner forms of a string. */
const chunk = Buffer.allocUnsafeSlow(2 ** 16);

function addText(table: Int32Array, shift: number, text: string, bit: number): void {
  for (let start = 0; start < text.length; start += chunk.length - GRAM_LENGTH)
    addChunk(table, shift, chunk.write(text.slice(start), 'latin1'), bit);
}

function addChunk(table: Int32Array, shift: number, length: number, bit: number): void {
  const bytes: Uint8Array = chunk;
  let gram = 0;
  for (let index = 0; index < length; index++) {
    gram = nextGram(gram, bytes[index] as number);
    const slot = hashOf(gram) >>> shift;
    table[slot] = (table[slot] as number) | bit;
  }
}

function testFor(required: RequiredText): Test {
  if (typeof required === 'string') return testForString(required);
  const tests = ('all' in required ? required.all : required.any).map(testFor);
  if ('any' in required && tests.includes(ALWAYS)) return ALWAYS;
  const telling = tests.filter((test) => test !== ALWAYS);
  if (telling.length <= 1) return telling[0] ?? ALWAYS;
  return 'all' in required
    ? (group) => telling.reduce((passing, test) => passing && passing & test(group), EVERY_FILE)
    : (group) => telling.reduce((passing, test) => passing | test(group), 0);
}

function testForString(needle: string): Test {
  if (needle.length < GRAM_LENGTH) return ALWAYS;
  const hashes: number[] = [];
  let gram = 0;
  for (let index = 0; index < needle.length; index++) {
    gram = nextGram(gram, needle.charCodeAt(index));
    if (index >= GRAM_LENGTH - 1) hashes.push(hashOf(gram));
  }
  return ({ shift, table }) =>
    hashes.reduce(
      (passing, hash) => passing && passing & (table[hash >>> shift] as number),
      EVERY_FILE,
    );
}

/** The last four characters, a byte each. */
function nextGram(gram: number, code: number): number {
  return (gram << 8) | (code & 0xff);
}

function hashOf(gram: number): number {
  return Math.imul(gram | CASE_BITS, SPREAD);
}
