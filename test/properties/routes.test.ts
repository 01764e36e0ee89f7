import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { unusedManagementScopes } from '../proof/harness/evidence.js';
import { generateRoute, layouts, shapes } from './apps/routes.js';
import { migrateFiles } from './harness/migrate-files.js';
import { runGenerated } from './harness/run-generated.js';
import { expectSafe, type Runner } from './harness/safety.js';
import { runs, TIMEOUT_MS } from './harness/settings.js';

const SETTINGS = runs(40);

const signIn: Runner = (files, allowIdTokens) => runGenerated(files, allowIdTokens, []);

describe('an app with a random route', { timeout: TIMEOUT_MS }, () => {
  it('gets the same verdict whatever its names and files', () =>
    fc.assert(
      fc.property(shapes, layouts, layouts, async (shape, one, other) => {
        const { verdict } = await migrateFiles(generateRoute(shape, one));
        expect(verdict).toContain(
          `call fixed ${shape.token === 'idToken' ? 'id-token-replaced' : 'migration-completed'}`,
        );
        expect((await migrateFiles(generateRoute(shape, other))).verdict).toEqual(verdict);
      }),
      SETTINGS,
    ));

  it('sends the Management token to Auth0, and the ID token wherever else it did', () =>
    fc.assert(
      fc.property(shapes, layouts, async (shape, layout) => {
        const files = generateRoute({ ...shape, token: 'idToken' }, layout);
        const { ready, output } = await expectSafe({ files }, signIn);
        expect(ready).toBe(true);
        const run = await signIn(output, false);
        expect(run.tenant.calls).toHaveLength(1);
        expect(unusedManagementScopes(run)).toEqual([]);
      }),
      SETTINGS,
    ));

  it('is left alone by a second run', () =>
    fc.assert(
      fc.property(shapes, layouts, async (shape, layout) => {
        const { output } = await migrateFiles(generateRoute(shape, layout));
        expect(await migrateFiles(output)).toEqual({ output, ready: true, verdict: [] });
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
      fc.property(shapes, layouts, oddCode, oddCode, async (shape, layout, head, tail) => {
        const files = generateRoute(shape, layout);
        const scripts = Object.keys(files).filter((name) => name.endsWith('.js'));
        for (const name of scripts) files[name] = head + files[name] + tail;
        const { output } = await migrateFiles(files);
        expect(output['part0.js']).toContain('/api/v2/');
        for (const text of scripts.map((name) => output[name]!)) {
          // New imports and helpers may go above the first statement.
          expect(text.slice(0, -tail.length)).toContain(head);
          expect(text.slice(-tail.length)).toBe(tail);
        }
      }),
      SETTINGS,
    );
  });
});
