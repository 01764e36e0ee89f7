import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { applyEdits, InvalidEditError } from '../../src/edit/index.js';
import { fileIn, folderWith, open, type Files } from '../project/support.js';
import { openFolder, replacing } from './support.js';

describe('applyEdits', () => {
  it('gives one change for each file that differs, in path order', async () => {
    const { app } = open({ 'a.js': 'a(b);', 'b.js': 'b;', 'c.js': 'c;' }, 'a.js');
    const [a, b, c] = app.search('');
    const edits = [
      replacing(c!, 'c', 'z'),
      replacing(b!, 'b', 'b'),
      replacing(a!, 'b', 'y'),
      replacing(a!, 'a', 'x'),
    ];
    expect(await applyEdits(edits)).toEqual([
      { file: a, text: 'x(y);' },
      { file: c, text: 'z;' },
    ]);
  });

  it.each([
    ['a.js', 'f(OLD);', '{'],
    ['a.js', 'let a; let OLD;', 'a'],
    ['a.json', '[OLD]', '"'],
    ['a.html', '<script>f(OLD);</script>', '"</script>"'],
    ['a.html', '<script>a b</script><script>f(OLD);</script>', '{'],
    ['a.pug', 'script.\n  f(OLD);', '\na'],
  ])('refuses to break %s: %j', async (name, text, replacement) => {
    const { app } = open({ 'main.js': '', [name]: text }, 'main.js');
    const result = applyEdits([replacing(fileIn(app, name), 'OLD', replacement)]);
    await expect(result).rejects.toThrow(InvalidEditError);
    await expect(result).rejects.toThrow(`${name}: the edits would break it`);
  });

  it.each([
    ['a.js', 'let a; let a; OLD;'],
    ['a.html', '<script>OLD;</script><script>a b</script>'],
  ])('lets %s keep the mistakes that it had', async (name, text) => {
    const { file } = open({ [name]: text }, name);
    const changes = await applyEdits([replacing(file, 'OLD', 'newer')]);
    expect(changes).toEqual([{ file, text: text.replace('OLD', 'newer') }]);
  });

  it('refuses overlapping edits, and a file that is only context', async () => {
    const { file } = open({ 'a.js': 'abc' }, 'a.js');
    const overlapping = [replacing(file, 'ab', 'x'), replacing(file, 'bc', 'y')];
    await expect(applyEdits(overlapping)).rejects.toThrow('a.js: two edits overlap');
    const outside = [replacing({ ...file, writable: false }, 'a', 'x')];
    await expect(applyEdits(outside)).rejects.toThrow('a.js: it lies outside');
  });
});

describe('a line that an edit makes too long', () => {
  const ADDED = `audience: '${'a'.repeat(80)}', `;
  const edited = async (text: string, added = ADDED): Promise<string | undefined> => {
    const [file] = open({ 'a.js': text }, 'a.js').app.search('');
    return (await applyEdits([replacing(file!, 'scope', `${added}scope`)]))[0]?.text;
  };

  it("is broken at its outermost object, with the file's indentation and line ends", async () => {
    expect(await edited('if (a) {\r\n\tlogin({ domain, scope, more: { b } });\r\n}\r\n')).toBe(
      `if (a) {\r\n\tlogin({\r\n\t\tdomain,\r\n\t\t${ADDED.trim()}\r\n\t\tscope,\r\n\t\tmore: { b }\r\n\t});\r\n}\r\n`,
    );
  });

  it.each([
    ['a directive above it', '// @ts-expect-error\nlogin({ domain, scope });\n', ADDED],
    ['a directive at its end', 'login({ domain, scope }); // eslint-disable-line\n', ADDED],
    ['only a longer name', `login({ domain: '${'a'.repeat(68)}', scope });\n`, 'aMuchLonger'],
    ['a longer line in the file', `login({ domain, scope });\n// ${'a'.repeat(150)}\n`, ADDED],
  ])('stays whole with %s', async (_, text, added) => {
    expect(await edited(text, added)).toBe(text.replace('scope', `${added}scope`));
  });
});

describe('Prettier', () => {
  const SOURCE = 'login({ scope: OLD });\n';
  const SPLICED = 'login({ scope: aMuchLongerName });\n';
  const FORMATTED = 'login({\n  scope: aMuchLongerName,\n});\n';
  const NARROW = '{ "printWidth": 30 }';

  async function edited(files: Files): Promise<{ root: string; text?: string }> {
    const root = folderWith({ 'src/a.js': SOURCE, 'package.json': '{}', ...files });
    const { app } = openFolder(root);
    const edit = replacing(fileIn(app, 'src/a.js'), 'OLD', 'aMuchLongerName');
    const [change] = await applyEdits([edit]);
    return { root, text: change?.text };
  }

  it.each<Files>([
    { '.prettierrc': NARROW },
    { '.prettierrc': '# narrow\nprintWidth: 30\n' },
    { '.prettierrc.toml': 'printWidth = 30\n' },
    { 'package.json': `{ "prettier": ${NARROW} }` },
    { '.prettierrc.json': `{ "overrides": [{ "files": "src/*.js", "options": ${NARROW} }] }` },
    { '.prettierrc': '{}', '.editorconfig': '[*]\nmax_line_length = 30\n' },
  ])('keeps a file formatted under %j', async (files) => {
    expect((await edited(files)).text).toBe(FORMATTED);
  });

  it('keeps CRLF', async () => {
    const { text } = await edited({
      '.prettierrc': NARROW,
      'src/a.js': SOURCE.replace('\n', '\r\n'),
    });
    expect(text).toBe(FORMATTED.replaceAll('\n', '\r\n'));
  });

  it('leaves a file that was not formatted', async () => {
    const { text } = await edited({ '.prettierrc': NARROW, 'src/a.js': `a( );\n${SOURCE}` });
    expect(text).toBe(`a( );\n${SPLICED}`);
  });

  it.each<Files>([
    {},
    { '.prettierrc': '{ broken' },
    { '.prettierrc': NARROW, 'src/.prettierrc.js': '' },
  ])('does nothing under %j', async (files) => {
    expect((await edited(files)).text).toBe(SPLICED);
  });

  const TELLTALE = "require('fs').writeFileSync(__dirname + '/ran', '');";

  it.each<[Files, string]>([
    [{ 'prettier.config.cjs': TELLTALE }, SPLICED],
    [{ '.prettierrc': '"./code.cjs"' }, SPLICED],
    [{ '.prettierrc.yml': './code.cjs' }, SPLICED],
    [{ 'package.json': '{ "prettier": "./code.cjs" }' }, SPLICED],
    [{ '.prettierrc': '{ "printWidth": 30, "plugins": ["./code.cjs"] }' }, FORMATTED],
  ])('runs none of the project’s code (%#)', async (files, expected) => {
    const { root, text } = await edited({ 'code.cjs': TELLTALE, ...files });
    expect(existsSync(join(root, 'ran'))).toBe(false);
    expect(text).toBe(expected);
  });
});
