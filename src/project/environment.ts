import { dirname, join } from 'node:path';
import { dotenv } from './libraries.cjs';
import { unique } from './collections.js';
import { expanded } from './expand.js';
import { HOLE } from './hole.js';
import { isEnvironmentFile } from './kinds.js';
import type { Entry, Tree } from './tree.js';

const EXAMPLE = /[.-](example|sample|template|dist)(\.env)?$/;

/** The values that `.env` files give a variable. Example files count where no real one sets it. */
export function environmentValues(name: string, entries: readonly Entry[], tree: Tree): string[] {
  const paths = entries.map(({ path }) => path).filter(isEnvironmentFile);
  const valueIn = (path: string): string => {
    const layers = [...paths.filter((other) => isLoadedUnder(other, path)), path];
    const variables = layers.flatMap((each) =>
      Object.entries(dotenv().parse(tree.text(each) ?? '')),
    );
    return expanded(name, new Map(variables));
  };
  const valuesIn = (files: readonly string[]): string[] =>
    unique(files.map(valueIn)).filter((value) => value.replaceAll(HOLE, '') !== '');
  const real = valuesIn(paths.filter((path) => !EXAMPLE.test(path)));
  return real.length > 0 ? real : valuesIn(paths);
}

/** `.env.production` overrides `.env` and `.env.local`, and their references see its values. */
function isLoadedUnder(base: string, path: string): boolean {
  const shared = join(dirname(path), '.env');
  return (
    path !== shared && (base === shared || base === `${shared}.local` || path === `${base}.local`)
  );
}
