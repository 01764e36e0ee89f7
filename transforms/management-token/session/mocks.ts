import type { NodePath } from '../../../src/ast/path.js';
import { isTestFile } from '../../../src/flow/test-files.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import {
  calleeName,
  children,
  descendants,
  is,
  keyOf,
  stringOf,
} from '../../../src/syntax/nodes.js';
import { findIn } from '../../../src/syntax/script-index.js';
import { recordCalls } from '../record/module.js';
import { addedSiblingKey } from '../siblings/storage.js';
import { hasDeadline } from './deadline.js';
import type { StoredSession } from './stored.js';

const MOCKS_LOGIN = /auth0|parseHash|checkSession|idTokenPayload|authResult/i;

/** Names, once for a file, each test that stands in for a login, and lacks what the edits read of it. */
export function nameOutdatedTests(rewrite: Rewrite, { writes }: StoredSession): void {
  const { app, names } = rewrite.flow;
  for (const mock of mocksOfClaims(rewrite)) rewrite.caveat('test-outdated', mock);
  const isTimed = hasDeadline(rewrite);
  const keys = writes
    .filter((write) => isTimed || addedSiblingKey(rewrite, write))
    .map(({ key }) => key);
  const needed = isTimed ? [/^access_?token$/i, /^expires_?in$/i] : [/^access_?token$/i];
  // The record gives back an ID token that it does not know, so such a test sees no change.
  if (keys.length === 0 && recordCalls(rewrite).length > 0) return;

  const seeding = keys.map((key) => new RegExp(`setItem\\(\\s*['"\`]${RegExp.escape(key)}['"\`]`));
  const relevant = unique([
    ...app.search(/idtoken|id_token/i).filter(({ text }) => MOCKS_LOGIN.test(text)),
    ...seeding.flatMap((pattern) => app.search(pattern)),
  ]).filter(isTestFile);

  for (const { file, program } of names.parseAll(relevant)) {
    const seedsStorage = (path: NodePath): boolean =>
      calleeName(path) === 'setItem' &&
      keys.includes(stringOf(children(path, 'arguments')[0]) ?? '') &&
      (isTimed || !/access_?token/i.test(file.text));
    const mocksLogin = MOCKS_LOGIN.test(file.text);
    const mock = descendants(program).find(
      (path) => seedsStorage(path) || (mocksLogin && isResultWithout(needed, path)),
    );
    if (mock) rewrite.caveat('test-outdated', mock);
  }
}

function isResultWithout(needed: readonly RegExp[], path: NodePath): boolean {
  const keys = is(path, 'ObjectExpression') ? children(path, 'properties').map(keyOf) : [];
  const has = (pattern: RegExp): boolean => keys.some((key) => pattern.test(key ?? ''));
  return has(/^id_?token$/i) && !needed.every(has);
}

/** The first stand-in, in each test, for a client of the spa-js family that gives claims and no token. */
function mocksOfClaims({ flow: { app, names } }: Rewrite): NodePath[] {
  const tests = app
    .search('getIdTokenClaims')
    .filter((file) => isTestFile(file) && !file.text.includes('TokenSilently'));
  return names
    .parseAll(tests)
    .flatMap((script) => findIn(script, 'definition', 'getIdTokenClaims').slice(0, 1));
}
