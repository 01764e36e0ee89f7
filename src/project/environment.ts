import { parseEnv } from 'node:util';
import { isEnvironmentFile } from './kinds.js';
import type { Entry, Tree } from './tree.js';

const EXAMPLE = /[.-](example|sample|template|dist)(\.env)?$/;

/** The values that `.env` files give a variable. Example files count where no real one sets it. */
export function environmentValues(name: string, entries: readonly Entry[], tree: Tree): string[] {
  const paths = entries.map(({ path }) => path).filter(isEnvironmentFile);
  const valuesIn = (files: readonly string[]): string[] => {
    const values = files.map((path) => {
      const variables = new Map(Object.entries(parseEnv(tree.text(path) ?? '')));
      return variables.get(name) ?? '';
    });
    return [...new Set(values)].filter((value) => value !== '');
  };
  const real = valuesIn(paths.filter((path) => !EXAMPLE.test(path)));
  return real.length > 0 ? real : valuesIn(paths);
}
