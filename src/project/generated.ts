import { dirname, join } from 'node:path';
import { asStrings } from './json.js';
import { relativeName } from './paths.js';
import type { Tree } from './tree.js';
import type { SourceFile } from './types.js';

const MINIFIED_NAME = /[.-]min(\.[cm]?js)$/i;
const JAVASCRIPT_EXTENSION = /\.([cm]?)jsx?$/i;

const BUNDLER_RUNTIME = new RegExp(
  [
    /function __webpack_require__\(|^\/\*{6}\/ \(function\(modules\)|var __webpack_modules__ =/,
    /^webpackJsonp\(|\bwebpack(Jsonp|Chunk)\w*("\])? ?\|\| ?\[\]\)\.push\(|^parcelRequire ?=/,
    /typeof \w*require ?== ?"function" ?&& ?\w*require;|"function"==typeof require&&require/,
    /^var __(commonJS|toESM) = /,
  ]
    .map(({ source }) => source)
    .join('|'),
  'm',
);
const SOURCE_MAP_COMMENT = /^\/\/[#@] sourceMappingURL=\S+$/;
const COMPILER_HELPER = /Object\.defineProperty\(exports, ["']__esModule|_interopRequireDefault\(/;
const MINIFIED_FUNCTION = /function\(\w(,\w)*\)\{|[(,=]\w=>|\(\w(,\w)+\)=>/g;

/** Splits `app/dist/esm/auth.js` into `app/`, `dist` and `auth.js`. */
const OUTPUT_PATH = /^(.*?\/)??(dist|build|out|lib|es|esm|cjs)\/(?:(?:es|esm|cjs|src)\/)?(.+)$/;
const SOURCE_FOLDERS = ['src', 'public'];

const HEAD_LENGTH = 3000;
const MINIFIED_LINE_LENGTH = 500;

/** Whether a tool wrote this file from one in the tree. A folder's name alone never decides it. */
export function hasSource(file: SourceFile, tree: Tree): boolean {
  const { path } = file;
  if (isBuiltFromSourceFolder(file, tree)) return true;
  if (MINIFIED_NAME.test(path)) return tree.has(path.replace(MINIFIED_NAME, '$1'));
  return (
    JAVASCRIPT_EXTENSION.test(path) && typeScriptSources(path).some((source) => tree.has(source))
  );
}

/** Whether the source map beside a bundle names a file of the project's own. */
export function hasSourceInMap({ path }: SourceFile, tree: Tree): boolean {
  const folders = tree.lineage(dirname(path)).flatMap((folder) => [folder, join(folder, 'src')]);
  return asStrings(tree.json(`${path}.map`).sources)
    .map((source) => source.replace(/^\w+:\/\/[^/]*\/|\?.*/g, '').replace(/^(\.\.?\/)+/, ''))
    .some((name) => folders.some((folder) => tree.source(join(folder, name))));
}

/** Whether a script is bundled, minified or compiled. */
export function isBundle({ path, text }: SourceFile, tree: Tree): boolean {
  if (!JAVASCRIPT_EXTENSION.test(path)) return false;
  return (
    MINIFIED_NAME.test(path) ||
    BUNDLER_RUNTIME.test(text.slice(0, HEAD_LENGTH)) ||
    (OUTPUT_PATH.test(relativeName(tree.root, path)) && SOURCE_MAP_COMMENT.test(lastLine(text))) ||
    isMinified(text)
  );
}

function typeScriptSources(path: string): string[] {
  return ['.$1ts', '.tsx'].map((extension) => path.replace(JAVASCRIPT_EXTENSION, extension));
}

function isBuiltFromSourceFolder({ path, text }: SourceFile, tree: Tree): boolean {
  const [, owner = '', output, name] = OUTPUT_PATH.exec(relativeName(tree.root, path)) ?? [];
  if (!name) return false;
  const original = SOURCE_FOLDERS.map((folder) => join(tree.root, owner, folder, name))
    .flatMap((source) => [
      source,
      `${source}x`,
      ...typeScriptSources(source.replace(/\.d\.ts$/, '.js')),
    ])
    .find((source) => tree.has(source));
  if (original === undefined) return false;
  // `build/index.js` may well be the script that builds `src/index.js`.
  return output === 'dist' || COMPILER_HELPER.test(text) || tree.text(original) === text;
}

function lastLine(text: string): string {
  const trimmed = text.trimEnd();
  return trimmed.slice(trimmed.lastIndexOf('\n') + 1);
}

/** Long lines are not enough: source has them too, for embedded images and data. */
function isMinified(text: string): boolean {
  const middle = text.length >> 1;
  const lineEnd = text.indexOf('\n', middle);
  const line = text.slice(text.lastIndexOf('\n', middle) + 1, lineEnd === -1 ? undefined : lineEnd);
  if (line.length < MINIFIED_LINE_LENGTH) return false;
  const isDense = text.length / text.split('\n').length > MINIFIED_LINE_LENGTH / 2;
  return isDense && (text.match(MINIFIED_FUNCTION)?.length ?? 0) >= 10;
}
