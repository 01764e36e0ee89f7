import { posix } from 'node:path';
import type { Files } from '../../fixtures/discover.js';
import { ROOT_ALIAS } from '../../proof/harness/bundle.js';

const RELATIVE_IMPORT = /(?<=(?:from |require\()['"])\.[^'"]+/g;

/** One app for each relative import, which there goes through an alias that only the bundler knows. */
export function withUnresolvedImport(files: Files): { label: string; files: Files }[] {
  return Object.entries(files).flatMap(([name, text]) =>
    [...text.matchAll(RELATIVE_IMPORT)].map(({ 0: source, index }) => {
      const aliased = posix.join(ROOT_ALIAS, posix.dirname(name), source);
      const changed = text.slice(0, index) + aliased + text.slice(index + source.length);
      return { label: `${name} imports ${aliased}`, files: { ...files, [name]: changed } };
    }),
  );
}
