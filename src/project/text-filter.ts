import { memoize } from './memo.js';
import type { SourceFile } from './types.js';

const GRAM_LENGTH = 4;

/** Fibonacci hashing: multiplying by this spreads a gram's bits over the top of the word. */
const SPREAD = 0x9e3779b1;

/**
 * A Bloom filter of every four-character run in a file, at about a bit a character. Making one
 * costs as much as ten searches, and spares nearly all of the later ones from reading the text.
 */
const filterOf = memoize(({ text }: SourceFile) => {
  const shift = Math.clz32(Math.max(text.length, 32));
  const words = new Int32Array(2 ** (32 - shift) / 32);
  let gram = 0;
  for (let index = 0; index < text.length; index++) {
    gram = nextGram(gram, text, index);
    const bit = Math.imul(gram, SPREAD) >>> shift;
    words[bit >>> 5] = (words[bit >>> 5] ?? 0) | (1 << bit);
  }
  return { shift, words };
}, new WeakMap());

/** A quick test that passes every file that contains `needle`, and few that do not. */
export function mayContain(needle: string): (file: SourceFile) => boolean {
  const hashes: number[] = [];
  let gram = 0;
  for (let index = 0; index < needle.length; index++) {
    gram = nextGram(gram, needle, index);
    if (index >= GRAM_LENGTH - 1) hashes.push(Math.imul(gram, SPREAD));
  }
  return (file) => {
    const { shift, words } = filterOf(file);
    return hashes.every((hash) => {
      const bit = hash >>> shift;
      return ((words[bit >>> 5] ?? 0) & (1 << bit)) !== 0;
    });
  };
}

/** The last four characters, a byte each. */
function nextGram(gram: number, text: string, index: number): number {
  return (gram << 8) | (text.charCodeAt(index) & 0xff);
}
