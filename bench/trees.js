import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const EXAMPLE = join(import.meta.dirname, '../examples/profile-page');
const THREE = join(import.meta.dirname, 'node_modules/three');

export const EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx'];

/** About 200,000 lines of three.js. */
export function defaultSources() {
  const sources = [];
  let lines = 0;
  for (const source of [...readSources(THREE, 'src'), ...readSources(THREE, 'examples/jsm')]) {
    if (lines >= 200_000) break;
    sources.push(source);
    lines += countLines([source]);
  }
  return sources;
}

export function readSources(root, folder = '.') {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .flatMap((entry) => {
      const path = join(root, folder, entry.name);
      const name = relative(root, path);
      if (entry.isDirectory()) return readSources(root, name);
      const isSource = entry.isFile() && EXTENSIONS.includes(name.split('.').at(-1));
      return isSource ? [{ name, text: readFileSync(path, 'utf8') }] : [];
    });
}

export function countLines(sources) {
  return sources.reduce((total, { text }) => total + text.split('\n').length - 1, 0);
}

/** Copies of the sources, beside one affected app. */
export function writeTree(root, sources, copies) {
  for (let copy = 0; copy < copies; copy++) {
    for (const { name, text } of sources) write(join(root, `source-${copy}`, name), text);
  }
  cpSync(EXAMPLE, join(root, 'app'), { recursive: true });
}

/** One app, in which this many files each make a call with the token of one login. */
export function writeAffectedApp(root, files) {
  cpSync(EXAMPLE, root, { recursive: true });
  const caller = readFileSync(join(EXAMPLE, 'src/api.js'), 'utf8');
  for (let index = 1; index < files; index++) write(join(root, `src/api-${index}.js`), caller);
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
