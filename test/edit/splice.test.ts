import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { splice } from '../../src/edit/splice.js';

const at = (start: number, end: number, text = '') => ({ start, end, text });

it('applies insertions at one offset in list order, between the replacements that meet there', () => {
  const edits = [at(1, 2, 'B'), at(1, 1, '1'), at(0, 1, 'A'), at(1, 1, '2')];
  expect(splice('abc', edits)).toBe('A12Bc');
});

it.each([
  [[at(0, 2), at(1, 3)]],
  [[at(0, 1), at(0, 1)]],
  [[at(0, 3), at(1, 1)]],
  [[at(2, 1)]],
  [[at(-1, 1)]],
  [[at(0, 4)]],
  [[at(NaN, 1)]],
])('refuses %j', (edits) => {
  expect(() => splice('abc', edits)).toThrow(RangeError);
});

it('changes nothing outside the edits', async () => {
  const piece = fc.string({ unit: fc.constantFrom('a', '\r\n', '\t', '😀', '$&'), maxLength: 3 });
  const property = fc.property(fc.array(fc.tuple(piece, piece, piece)), piece, (steps, tail) => {
    let before = '';
    let after = '';
    const edits = steps.map(([kept, removed, added]) => {
      before += kept + removed;
      after += kept + added;
      return at(before.length - removed.length, before.length, added);
    });
    expect(splice(before + tail, edits)).toBe(after + tail);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
