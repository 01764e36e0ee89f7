import { chmodSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { GUIDE_AFTER, GUIDE_BEFORE } from './samples.js';
import { workspace } from './workspace.js';

type Save = (text: string) => string | Buffer;

const below =
  (head: string): Save =>
  (text) =>
    `${head}\n${text}`;

/** Forms that codemods are known to skip, fail on or damage. */
const FILES: Record<string, Save> = {
  'utf-16.js': (text) => Buffer.from(`\uFEFF// 日本語\n${text}`, 'utf16le'),
  'latin-1.js': (text) => Buffer.from(`// café\n${text}`, 'latin1'),
  'astral.js': below('// 👩‍💻'),
  'mixed-line-ends.js': (text) => `// one\r\n// two\r\n${text}// three\r\n`,
  'UPPER.JS': (text) => text,
  "odd 'name' [ü] $1.js": (text) => text,
  'shebang.js': below("#!/usr/bin/env node\n/*! Licence */\n'use client';"),
  'attributes.mjs': below("import data from './data.json' with { type: 'json' };"),
  'flow.js': below('// @flow\ntype User = {| +name: ?string |};'),
  'cast.ts': below('const name = <string>window.name;'),
  'element.tsx': below('const terms = <p><b>x</b> y &amp; z</p>;'),
  'satisfies.mts': below('const size = 1 satisfies number;'),
  'decorators.cts': below('@Injectable() export class A { constructor(@Inject(B) b: B) {} }'),
  'late-decorator.ts': below('export @Injectable() class A {}'),
};

it.each(Object.entries(FILES))('%s gets the edit, and keeps every other byte', (name, save) => {
  const folder = workspace({ [name]: save(GUIDE_BEFORE) });
  const path = join(folder.cwd, name);
  chmodSync(path, 0o750);
  const { mode } = statSync(path);
  expect(folder.run().status).toBe(0);
  expect(readFileSync(path)).toEqual(Buffer.from(save(GUIDE_AFTER)));
  expect(statSync(path).mode).toBe(mode);
});

it('names the code page as a cause when a Shift JIS character breaks a string', () => {
  const source = Buffer.from(`var title = '\x95\x5c';\n${GUIDE_BEFORE}`, 'latin1');
  const report = JSON.parse(workspace({ 'app.js': source }).run(['--format', 'json']).stdout);
  expect(report.ready).toBe(false);
  expect(report.skippedFiles[0].reason).toContain('save it as UTF-8');
});

it('keeps the head of a file, and the value of a template, when it adds and indents code', () => {
  const head = "#!/usr/bin/env node\n/*! Licence */\n'use client';\n";
  const template = '`one\n  two`';
  const folder = workspace({
    'package.json': '{ "dependencies": { "auth0-js": "^9.20.0" } }',
    'app.js': `${head}function save(id) {
  fetch('https://example.auth0.com/api/v2/users/' + id, {
    method: 'PATCH',
    headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') },
    body: JSON.stringify({ user_metadata: { bio: ${template} } }),
  }).then(show, fail);
}
const webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', audience: 'https://api.example.com' });
webAuth.parseHash((error, result) => localStorage.setItem('id_token', result.idToken));
`,
  });
  folder.run();
  const migrated = folder.read('app.js');
  expect(migrated).toContain("\n      method: 'PATCH'");
  expect(migrated.startsWith(head)).toBe(true);
  expect(migrated).toContain(template);
});

it('leaves dependencies and linked folders alone, and survives a loop of links', () => {
  const outside = workspace({ 'app.js': GUIDE_BEFORE });
  const folder = workspace({ 'app.js': GUIDE_BEFORE, 'node_modules/lib/app.js': GUIDE_BEFORE });
  symlinkSync(outside.cwd, join(folder.cwd, 'linked'), 'junction');
  symlinkSync(folder.cwd, join(folder.cwd, 'loop'), 'junction');
  expect(JSON.parse(folder.run(['--format', 'json']).stdout).changedFiles).toEqual(['app.js']);
  expect(outside.read('app.js')).toBe(GUIDE_BEFORE);
});

it('does not take a glob that no shell expanded for a clean result', () => {
  const { status, stderr } = workspace({ 'src/app.js': GUIDE_BEFORE }).run(['src/**/*.js']);
  expect(status).toBe(2);
  expect(stderr).toContain('src/**/*.js');
});
