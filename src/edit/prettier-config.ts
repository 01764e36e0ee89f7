import { basename, join } from 'node:path';
import { projectFolders } from '../project/context.js';
import { readOptionalText } from '../project/disk.js';
import { isObject, parseConfiguration } from '../project/json.js';

const CODE_EXTENSIONS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'];

/** In Prettier's own order of precedence. */
const CONFIG_NAMES = [
  'package.json',
  '.prettierrc',
  ...['json', 'yaml', 'yml', 'json5'].map((extension) => `.prettierrc.${extension}`),
  ...CODE_EXTENSIONS.flatMap((each) => [`.prettierrc.${each}`, `prettier.config.${each}`]),
  '.prettierrc.toml',
];

/**
 * The Prettier configuration that governs a folder, provided that it is plain data. Prettier would
 * run one that is code, and would import the module that a lone string names.
 */
export function findDataConfig(start: string): string | undefined {
  for (const folder of projectFolders(start)) {
    for (const name of CONFIG_NAMES) {
      const config = join(folder, name);
      const text = readOptionalText(config);
      if (text === undefined) continue;
      if (name === 'package.json' && !parseConfiguration(text).prettier) continue;
      return isData(config, text) ? config : undefined;
    }
  }
  return undefined;
}

function isData(path: string, text: string): boolean {
  if (basename(path) === 'package.json') return isObject(parseConfiguration(text).prettier);
  if (CODE_EXTENSIONS.some((extension) => path.endsWith(`.${extension}`))) return false;
  if (path.endsWith('.toml')) return true;
  const comments = path.endsWith('.json5') ? /^\s*\/\/.*/gm : /^\s*#.*|^---\s*$/gm;
  return /^(\{|[\w$]+:\s|$)/.test(text.replace(comments, '').trimStart());
}
