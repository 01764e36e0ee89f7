import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workspace.js';

export function readPage(name: string): string {
  return readFileSync(join(ROOT, name), 'utf8').replaceAll('\r\n', '\n');
}

/** The first block of code in a page that holds some text. */
export function codeBlock(page: string, text: string): string {
  const blocks = Array.from(readPage(page).matchAll(/^```\w+\n([^]*?)^```$/gm), (m) => m[1]!);
  const block = blocks.find((code) => code.includes(text));
  if (block === undefined) throw new Error(`${page} has no code with "${text}".`);
  return block;
}
