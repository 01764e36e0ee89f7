import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../src/edit/index.js';
import { planApp } from '../../src/plan/index.js';
import { openFiles } from '../../src/project/index.js';
import type { Files } from '../fixtures/discover.js';
import { execute } from './execute.js';
import { generateApp, layouts, shapes } from './generate.js';

const SETTINGS = { seed: 2018_03_31, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) };
const MANAGEMENT_TOKEN =
  'access token for https://example.auth0.com/api/v2/ with openid read:current_user';

/** `applyEdits` throws unless every output parses. */
async function migrateInMemory(files: Files) {
  const [app] = openFiles(files);
  const { edits, findings } = await planApp(app!, {
    transforms: [],
    scopes: [],
    tenantDomain: undefined,
  });
  const changes = await applyEdits(edits);
  const output = {
    ...files,
    ...Object.fromEntries(changes.map(({ file, text }) => [file.name, text])),
  };
  return {
    output,
    verdict: findings.map(({ subject, status, reason }) => `${subject} ${status} ${reason}`).sort(),
  };
}

describe('an app with a random route', () => {
  it('gets the same verdict whatever its names and files', () =>
    fc.assert(
      fc.asyncProperty(shapes, layouts, layouts, async (shape, one, other) => {
        const { verdict } = await migrateInMemory(generateApp(shape, one));
        expect(verdict).toContain(
          `call fixed ${shape.token === 'idToken' ? 'id-token-replaced' : 'migration-completed'}`,
        );
        expect((await migrateInMemory(generateApp(shape, other))).verdict).toEqual(verdict);
      }),
      SETTINGS,
    ));

  it('sends the Management token to Auth0, and the ID token wherever else it did', () =>
    fc.assert(
      fc.asyncProperty(shapes, layouts, async (shape, layout) => {
        const input = generateApp({ ...shape, token: 'idToken' }, layout);
        const before = await execute(input);
        expect(before.toManagement).toEqual(['ID token']);
        const { output } = await migrateInMemory(input);
        expect(await execute(output)).toEqual({ ...before, toManagement: [MANAGEMENT_TOKEN] });
      }),
      SETTINGS,
    ));

  it('is left alone by a second run', () =>
    fc.assert(
      fc.asyncProperty(shapes, layouts, async (shape, layout) => {
        const { output } = await migrateInMemory(generateApp(shape, layout));
        expect(await migrateInMemory(output)).toEqual({ output, verdict: [] });
      }),
      SETTINGS,
    ));

  it('keeps every byte of the code around it', () => {
    const oddCode = fc
      .tuple(
        fc.string({ unit: 'grapheme' }),
        fc.constantFrom('\n', '\r\n'),
        fc.constantFrom('', ' ', '\t'),
      )
      .map(
        ([text, newline, gap]) =>
          `${gap}void${gap} ${JSON.stringify(text)}${gap}; /* ${text.replaceAll('*', '')} */${gap}${newline}`,
      );
    return fc.assert(
      fc.asyncProperty(shapes, layouts, oddCode, oddCode, async (shape, layout, head, tail) => {
        const files = Object.entries(generateApp(shape, layout));
        const { output } = await migrateInMemory(
          Object.fromEntries(files.map(([name, text]) => [name, head + text + tail])),
        );
        expect(output['part0.js']).toContain('/api/v2/');
        for (const text of Object.values(output)) {
          expect([text.slice(0, head.length), text.slice(-tail.length)]).toEqual([head, tail]);
        }
      }),
      SETTINGS,
    );
  });
});
