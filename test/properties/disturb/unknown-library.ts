import type { Files } from '../../fixtures/discover.js';

const NAME = 'pass-on';

/** The library sends this request when it is used. */
export const LIBRARY_SIGN = 'https://api.example.com/library-used';

const SOURCE = `let used = false;
export function passOn(value) {
  if (!used) fetch('${LIBRARY_SIGN}');
  used = true;
  return value;
}
`;

/** Installs a package that the codemod cannot know, for the files that call `passOn(value)`. */
export function withLibrary(files: Files): Files {
  const users = Object.entries(files).filter(([, text]) => text.includes('passOn('));
  if (users.length === 0) return files;
  const manifest = JSON.parse(files['package.json']!) as { dependencies?: object };
  const dependencies = { ...manifest.dependencies, [NAME]: '^1.0.0' };
  return {
    ...files,
    ...Object.fromEntries(
      users.map(([name, text]) => [name, `import { passOn } from '${NAME}';\n${text}`]),
    ),
    'package.json': JSON.stringify({ ...manifest, dependencies }),
    [`node_modules/${NAME}/index.js`]: SOURCE,
  };
}
