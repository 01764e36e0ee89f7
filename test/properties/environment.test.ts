import { parse } from 'dotenv';
import { expand } from 'dotenv-expand';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { open } from '../project/support.js';
import { runs } from './harness/settings.js';

const NAMES = ['HOST', 'B_2', 'c', 'DOMAIN'];

const word = fc.constantFrom('login', '.acme.com', 'https://', '/', 'a b', '=', 'é', '.x-1');

/** Only a reference with a default may name an unset variable: to us its value is unknown, not empty. */
function value(earlier: readonly string[]): fc.Arbitrary<string> {
  const known = earlier.length > 0 ? [fc.constantFrom(...earlier)] : [];
  const plain = fc.oneof(
    word,
    ...known.flatMap((name) => [name.map((it) => `\${${it}}`), name.map((it) => `$${it}/`)]),
  );
  const conditional = fc
    .tuple(fc.constantFrom('UNSET', ...earlier), fc.constantFrom(':-', '-', ':+', '+'), plain)
    .map(([name, operator, operand]) => `\${${name}${operator}${operand}}`);
  return fc.array(fc.oneof(plain, conditional), { maxLength: 3 }).map((parts) => parts.join(''));
}

const lines = NAMES.map((name, index) =>
  fc
    .record({
      above: fc.constantFrom('', '\n', '   \n', '\t\n', '# DOMAIN=old\n', 'no setting\n'),
      lead: fc.constantFrom('', '  ', 'export '),
      separator: fc.constantFrom('=', ' = ', ': '),
      quote: fc.constantFrom('', '"', "'", '`'),
      text: value(NAMES.slice(0, index)),
      tail: fc.constantFrom('', ' ', ' # why'),
    })
    .map(({ above, lead, separator, quote, text, tail }) =>
      [above, lead, name, separator, quote, text, quote, tail, '\n'].join(''),
    ),
);

const file = fc
  .tuple(fc.tuple(...lines), fc.constantFrom('\n', '\r\n', '\r'))
  .map(([each, lineEnd]) => each.join('').replaceAll('\n', lineEnd));

it('reads a .env file as dotenv and dotenv-expand do', async () => {
  await fc.assert(
    fc.property(file, (text) => {
      const { parsed = {} } = expand({ parsed: parse(text), processEnv: {} });
      const { app } = open({ 'a.js': '', '.env': text }, 'a.js');
      expect(NAMES.map(app.environment)).toEqual(
        NAMES.map((name) => (parsed[name] ? [parsed[name]] : [])),
      );
    }),
    runs(500),
  );
});
