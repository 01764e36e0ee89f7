import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { decode, encode } from '../../src/project/encoding.js';

it('gives back any bytes as they were', async () => {
  const mark = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [97, 0, 97, 0]);
  const property = fc.property(mark, fc.uint8Array(), (start, rest) => {
    const bytes = Buffer.from([...start, ...rest]);
    const { text, encoding } = decode(bytes);
    expect(encode(text, encoding)).toEqual(bytes);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

it('refuses text that an encoding would silently alter', () => {
  expect(encode('€', decode(Buffer.of(0xe9)).encoding)).toBeUndefined();
  expect(encode('\ud800', decode(Buffer.from('a')).encoding)).toBeUndefined();
});
