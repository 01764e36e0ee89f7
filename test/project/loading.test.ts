import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

// A test's process has every library loaded, so this runs in a process of its own.
const PROGRAM = `
  import { openFiles } from '../../src/project/index.js';
  import '../../src/project/script.js';
  const hasBabel = () => Object.keys(require.cache).some((path) => path.includes('@babel/parser'));
  const [app] = openFiles({ 'a.js': 'import "./b";', 'b.js': '' });
  const [a, b] = app.search('');
  app.importers(b);
  app.unread();
  const before = hasBabel();
  app.parse(a);
  console.log(JSON.stringify({ before, after: hasBabel() }));`;

it('loads the parser only when a file is parsed', () => {
  const cwd = import.meta.dirname;
  const { outputFiles } = buildSync({
    stdin: { contents: PROGRAM, resolveDir: cwd },
    bundle: true,
    platform: 'node',
    packages: 'external',
    write: false,
  });
  const output = execFileSync(process.execPath, { cwd, input: outputFiles[0]!.text });
  expect(JSON.parse(String(output))).toEqual({ before: false, after: true });
});
