import { applyPatch } from 'diff';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { diffFile } from '../../src/report/diff.js';
import { workspace } from '../cli/workspace.js';

it.each([
  ['a.js', 'a\r\nold\nb\r\n'],
  ['a.js', '\uFEFFold\n'],
  ['a.js', 'a\nold'],
  ['a.js', 'old\nb'],
  ['a.js', 'a\rold\rb\r'],
  ['a.js', `old\n${'a\n'.repeat(20)}old\n`],
  ['with space/ü.js', 'old\n'],
  ['"odd"\t\\.js', 'old\n'],
])('git applies the diff of %j holding %j, below the top of a repository', (name, before) => {
  const after = before.replaceAll('old', 'new\nline');
  const folder = workspace({ [`app/${name}`]: before });
  folder.commit();
  folder.git(['-C', 'app', 'apply'], diffFile(name, before, after));
  expect(folder.read(`app/${name}`)).toBe(after);
});

it('leaves a secret out of the context, and still applies', () => {
  const before = "a\npassword: 'hunter2',\nold\nb\nclient_secret: 'hunter2',\nc\n";
  const after = before.replace('old', 'new');
  const diff = diffFile('a.js', before, after);
  expect(diff).toBe('--- a/a.js\n+++ b/a.js\n@@ -3,2 +3,2 @@\n-old\n+new\n b\n');
  const folder = workspace({ 'a.js': before });
  folder.git(['apply'], diff);
  expect(folder.read('a.js')).toBe(after);
});

it('masks a secret that it cannot leave out, and says so', () => {
  const diff = diffFile('a.js', "old, secret: 'hunter2'\n", "new, secret: 'hunter2'\n");
  expect(diff).toMatch(/^# A secret .* is masked/);
  expect(diff).not.toContain('hunter2');
});

it('git applies the diff of a new file', () => {
  const folder = workspace({ 'a.js': 'old\n' });
  folder.commit();
  folder.git(['apply'], diffFile('src/added.js', undefined, 'one\ntwo\n'));
  expect(folder.read('src/added.js')).toBe('one\ntwo\n');
});

it('masks both sides of an edited line whose key is on the line above', () => {
  const text = (rest: string): string => `const password =\n  'hunter2'; ${rest}\n`;
  const diff = diffFile('a.js', text('before();'), text('after();'));
  expect(diff).toContain("+  '*******'; after();");
  expect(diff).not.toContain('hunter2');
});

it('gives a diff that turns any text into any other', async () => {
  const text = fc
    .array(fc.constantFrom('a\n', 'b\n', 'c\n', 'same\n'.repeat(4), '\n', 'd'), { maxLength: 20 })
    .map((lines) => lines.join(''));
  await fc.assert(
    fc.property(text, text, (before, after) => {
      expect(applyPatch(before, diffFile('a.js', before, after))).toBe(after);
    }),
    { seed: 1, numRuns: 300 },
  );
});
