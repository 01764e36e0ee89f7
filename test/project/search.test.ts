import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { openFiles } from '../../src/project/open.js';
import { branchesOf } from '../../src/project/required-text.js';
import { candidatesAmong } from '../../src/project/text-filter.js';

const PADDING = '\n'.repeat(4000);

const appWith = (text: string) => openFiles({ 'a.js': text + PADDING })[0]!;

it.each<[RegExp | string, string]>([
  ['Auth0Lock', 'new Auth0Lock()'],
  ['größer', 'größer'],
  [/webauth/i, 'WEBAUTH'],
  [/[aA]uth0/, 'Auth0'],
  [/[ab]uth0/, 'buth0'],
  [/[^a]uth0/, 'xuth0'],
  [/[a-c]uth0/, 'cuth0'],
  [/tokens?_here/, 'token_here'],
  [/(?:long_prefix)?rest/, 'rest'],
  [/(?:long_prefix)*rest/, 'rest'],
  [/(?:long_prefix){0,2}rest/, 'rest'],
  [/ab+cdef/, 'abbbcdef'],
  [/first_choice|x/, 'x'],
  [/(?:first_choice|)rest/, 'rest'],
  [/rest(?!forbidden)/, 'rest'],
  [/(?<!forbidden)rest/, 'rest'],
  [/(['"])text\1/, '"text"'],
  [/\x60text\u0060/, '`text`'],
  [/étéété/i, 'ÉTÉÉTÉ'],
  [/token/iu, 'to\u212Aen'],
])('finds %s in %s', (pattern, text) => {
  expect(appWith(text).search(pattern)).toHaveLength(1);
});

it('finds a text wherever a pattern matches in it', async () => {
  const { pattern } = fc.letrec<{ pattern: string; element: string }>((tie) => ({
    pattern: fc
      .array(fc.array(tie('element'), { minLength: 1, maxLength: 4 }), {
        minLength: 1,
        maxLength: 2,
      })
      .map((alternatives) => alternatives.map((elements) => elements.join('')).join('|')),
    element: fc
      .tuple(
        fc.oneof(
          { maxDepth: 2 },
          fc.constantFrom('ab', 'abcd', 'c', '[ad]', '[abcd_]', '\\w', '(?!d)c', '\\Bb'),
          tie('pattern').map((inner) => `(?:${inner})`),
        ),
        fc.constantFrom('', '', '', '?', '{2}', '{1,2}'),
      )
      .map((parts) => parts.join('')),
  }));
  const text = fc.array(fc.constantFrom('ab', 'abcd', 'c', 'd', 'b', '_'), { minLength: 6 });
  await fc.assert(
    fc.property(pattern, text, (source, pieces) => {
      const app = appWith(pieces.join(''));
      const matches = new RegExp(source).test(pieces.join(''));
      expect(app.search(new RegExp(source))).toHaveLength(Number(matches));
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('finds a word at any place in a long text', () => {
  for (let offset = 2 ** 16 - 12; offset < 2 ** 16 + 2; offset++)
    expect(appWith(`${' '.repeat(offset)}WebAuth`).search('WebAuth')).toHaveLength(1);
});

it('need not read a file that lacks what a pattern requires', () => {
  const files = appWith('const auth0 = 1;').search('');
  const required = branchesOf(/\w*auth0_(?:domain|audience)/i).map((branch) => branch.required);
  expect(candidatesAmong(files)({ any: required })).toEqual([]);
});

it('searches an edited app by its new texts', () => {
  const app = appWith('before');
  const edited = app.withTexts(new Map(app.search('').map(({ path }) => [path, 'after'])));
  expect(edited.search(/before/)).toEqual([]);
  expect(edited.search(/after/)).toHaveLength(1);
});
