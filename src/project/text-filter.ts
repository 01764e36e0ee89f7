import { memoize } from './memo.js';
import { requiredText, type RequiredText } from './required-text.js';
import type { SourceFile } from './types.js';

const GRAM_LENGTH = 4;

/** Fibonacci hashing: multiplying by this spreads a gram's bits over the top of the word. */
const SPREAD = 0x9e3779b1;

/** The bit that tells an ASCII letter's cases apart, in each of a gram's bytes. */
const CASE_BITS = 0x20202020;

/** A Bloom filter of every four-character run in a text, at one or two bits a character. */
interface Filter {
  readonly shift: number;
  readonly words: Int32Array;
}

type Test = (filter: Filter) => boolean;

const ALWAYS: Test = () => true;

/** Making one costs as much as a few searches, and spares nearly all later ones from reading the text. */
const filterOf = memoize(({ text }: SourceFile) => makeFilter(text), new WeakMap());

const testOf = memoize((pattern: RegExp) => testFor(requiredText(pattern)), new WeakMap());

/** Quickly keeps every file in which the pattern matches, and few others. */
export function candidatesAmong(
  files: readonly SourceFile[],
): (pattern: string | RegExp) => SourceFile[] {
  const filters = files.map(filterOf);
  return (pattern) => {
    const test = typeof pattern === 'string' ? testFor(pattern) : testOf(pattern);
    return files.filter((_, index) => test(filters[index] as Filter));
  };
}

function makeFilter(text: string): Filter {
  const { length } = text;
  const shift = Math.clz32(Math.max(length, 32));
  const words = new Int32Array(2 ** (32 - shift) / 32);
  let gram = 0;
  for (let index = 0; index < length; index++) {
    gram = nextGram(gram, text.charCodeAt(index));
    const bit = hashOf(gram) >>> shift;
    words[bit >>> 5] = (words[bit >>> 5] as number) | (1 << bit);
  }
  return { shift, words };
}

function testFor(required: RequiredText): Test {
  if (typeof required === 'string') return testForString(required);
  const tests = ('all' in required ? required.all : required.any).map(testFor);
  if ('any' in required && tests.includes(ALWAYS)) return ALWAYS;
  const telling = tests.filter((test) => test !== ALWAYS);
  if (telling.length <= 1) return telling[0] ?? ALWAYS;
  return 'all' in required
    ? (filter) => telling.every((test) => test(filter))
    : (filter) => telling.some((test) => test(filter));
}

function testForString(needle: string): Test {
  if (needle.length < GRAM_LENGTH) return ALWAYS;
  const hashes: number[] = [];
  let gram = 0;
  for (let index = 0; index < needle.length; index++) {
    gram = nextGram(gram, needle.charCodeAt(index));
    if (index >= GRAM_LENGTH - 1) hashes.push(hashOf(gram));
  }
  return ({ shift, words }) => {
    for (const hash of hashes) {
      const bit = hash >>> shift;
      if (((words[bit >>> 5] as number) & (1 << bit)) === 0) return false;
    }
    return true;
  };
}

/** The last four characters, a byte each. */
function nextGram(gram: number, code: number): number {
  return (gram << 8) | (code & 0xff);
}

function hashOf(gram: number): number {
  return Math.imul(gram | CASE_BITS, SPREAD);
}
