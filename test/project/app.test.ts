import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { HOLE } from '../../src/project/hole.js';
import { lineAndColumn } from '../../src/project/index.js';
import { fileIn, names, open, type Files } from './support.js';

describe('search', () => {
  const files = { 'a.js': 'token', 'b.html': 'token', 'c.json': '"token"', 'd.py': 'token' };

  it('covers code that can be rewritten, unless kinds are named', () => {
    const { app } = open(files, 'a.js');
    expect(names(app.search('token'))).toEqual(['a.js', 'b.html']);
    expect(names(app.search('token', ['foreign', 'json']))).toEqual(['c.json', 'd.py']);
  });

  it('takes a global pattern, and tells it from a string that looks the same', () => {
    const { app } = open(files, 'a.js');
    expect(names(app.search(/token/g))).toEqual(['a.js', 'b.html']);
    expect(app.search('/token/g')).toEqual([]);
  });

  it('finds exactly the files that hold a string, however often it is asked', async () => {
    const text = fc.string({
      unit: fc.constantFrom('a', 'b', 'é', 'š', '\n'),
      maxLength: 200,
      size: 'max',
    });
    const property = fc.property(fc.array(text, { minLength: 1, maxLength: 5 }), (texts) => {
      const { app } = open(Object.fromEntries(texts.map((each, at) => [`${at}.js`, each])), '0.js');
      for (let start = 0; start < 60; start++) {
        const needle = texts[0]!.slice(start, start + 2 + (start % 7));
        const expected = texts.filter((each) => each.includes(needle));
        expect(app.search(needle).map((file) => file.text)).toEqual(expected);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('withTexts', () => {
  it('replaces texts everywhere, keeps other trees, and leaves the first app as it was', () => {
    const { app, file } = open({ 'a.js': '', 'b.js': 'b();' }, 'a.js');
    const other = fileIn(app, 'b.js');
    const next = app.withTexts(new Map([[file.path, "import './b';"]]));

    expect(names(next.importers(other))).toEqual(['a.js']);
    expect(next.resolve('./a', other)).toBe(fileIn(next, 'a.js'));
    expect(next.parse(fileIn(next, 'b.js'))).toBe(app.parse(other));
    expect(app.search('import')).toEqual([]);
  });

  it('forgets a failure to parse only when that file changes', () => {
    const { app, file } = open({ 'a.js': '(', 'b.js': '(' }, 'a.js');
    for (const each of app.search('')) app.parse(each);
    expect(names(app.withTexts(new Map([[file.path, '']])).unread())).toEqual(['b.js']);
  });
});

describe('environment', () => {
  const { app } = open(
    {
      'a.js': '',
      '.env': '# comment\r\nDOMAIN="dev.auth0.com"\r\nEMPTY=\r\n',
      '.env.production': 'export DOMAIN=prod.auth0.com # live\n',
      '.env.example': 'DOMAIN=example\nCLIENT=example\n',
    },
    'a.js',
  );

  it.each([
    ['DOMAIN', ['dev.auth0.com', 'prod.auth0.com']],
    ['CLIENT', ['example']],
    ['EMPTY', []],
    ['constructor', []],
  ])('gives %s the values %j', (name, expected) => {
    expect(app.environment(name)).toEqual(expected);
  });

  it.each<[string, Files, string[]]>([
    ['a later line', { '.env': 'A=${B}.com\nB=b' }, ['b.com']],
    ['the shared file', { '.env': 'B=b', '.env.test': 'A=$B' }, ['b']],
    ['each deployment', { '.env': 'A=$B\nB=b', '.env.test': 'B=c' }, ['b', 'c']],
    ['itself', { '.env': 'A=${A:-a}' }, ['a']],
    ['a loop', { '.env': 'A=$B\nB=$A' }, []],
    ["the machine's variable", { '.env': 'A=${B}.auth0.com' }, [`${HOLE}.auth0.com`]],
    ['a command', { '.env': 'A=$(echo a)' }, []],
    ['an encrypted value', { '.env': 'A="encrypted:BDqD"' }, []],
    ['an escaped dollar', { '.env': 'A=\\$B' }, ['$B']],
  ])('follows a reference to %s as far as the files show', (_title, files, expected) => {
    expect(open({ 'a.js': '', ...files }, 'a.js').app.environment('A')).toEqual(expected);
  });
});

it.each([
  [-1, 1, 1],
  [0, 1, 1],
  [1, 1, 2],
  [3, 2, 1],
  [5, 3, 1],
  [8, 4, 2],
])('places offset %i at line %i, column %i', (offset, line, column) => {
  expect(lineAndColumn({ text: 'a\r\nb\nc\rd' }, offset)).toEqual({ line, column });
});
