import type { NodePath } from '@babel/traverse';
import type { Flow } from '../../../src/flow/flow.js';
import { siteOf, type Use } from '../../../src/flow/forward/uses.js';
import { ref } from '../../../src/flow/ref.js';
import { usesOfKey } from '../../../src/flow/storage-keys.js';
import type { StorageAccess } from '../../../src/flow/storage.js';
import { isTestFile } from '../../../src/flow/test-files.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import { scriptOf } from '../../../src/project/script.js';
import { isOnlyTested } from '../../../src/syntax/conditions.js';
import {
  calleeName,
  child,
  children,
  contains,
  definedName,
  descendants,
  enclosingFunction,
  is,
  isCall,
  isFunction,
  isMember,
  isTarget,
  isVariableRead,
  keyOf,
  operatorOf,
  optionalChild,
  returnedExpressions,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { carries } from '../../../src/trace/routes.js';
import { readsSession, type StoredSession } from './stored.js';

/** The name only says where to look. What the function returns decides whether it is edited. */
const SIGNED_IN =
  /^_?(?:(?:is|check)?(?:user)?(?:authenticated|authed|(?:logged|signed)_?in)|isAuth|has(?:valid)?session)$/i;
const MENTIONS_SIGNED_IN =
  /authenticated|authed|isAuth\b|(?:logged|signed)_?in|has(?:valid)?session/i;
const SIGNS_OUT = /(?:log|sign)_?out|clear|remove/i;
const SETS_HEADER = /Authorization|Bearer/;
const RENEWS = /renew|checkSession|refresh/i;
const NAVIGATES = /location|redirect|navigate|router|history|log_?in|sign_?in|\.go\(/i;

/** A function that says whether the user is signed in, or a read of the ID token that is only tested. */
type Test = NodePath;

export interface SessionTests {
  /**
   * The tests of a group change all or none. They agree today, and of two that disagreed each could
   * send the user to the other's page.
   */
  readonly groups: readonly (readonly [Test, ...Test[]])[];
  /** Whether no test that should be in a group may be out of sight. */
  readonly isComplete: boolean;
}

export const isRead = (path: NodePath): boolean =>
  isCall(path) || isMember(path) || isVariableRead(path);

/** Where the app asks whether its stored session is there. `checks` of the token's expiry heed the access token already. */
export function findSessionTests(
  rewrite: Rewrite,
  session: StoredSession,
  checks: readonly NodePath[],
): SessionTests {
  const named = signedInFunctions(rewrite, session);
  const isChecked = (fn: NodePath): boolean => checks.some((check) => contains(fn, check));
  const forwards = (fn: NodePath): boolean =>
    returnedExpressions(fn).every((answer) =>
      named.some((other) => other !== fn && calleeName(answer) === definedName(other)),
    );
  const deciding = named.filter((fn) => !isChecked(fn) && !forwards(fn));
  const { reads, isComplete } = testedReads(rewrite, session);
  const bare = reads.filter(
    (read) =>
      !named.some((fn) => contains(fn, read)) &&
      !checks.some((check) => enclosingFunction(check) === enclosingFunction(read)) &&
      !rewrite.draft.changes(read),
  );
  // An app whose session ends by the clock already copes with a token that is there and does not count.
  const isTimed = named.some((fn) => isChecked(fn) || comparesTime(fn));
  const groups = isTimed
    ? [...deciding.map((fn) => [fn]), bare.filter(navigates)]
    : [[...deciding, ...bare]];
  return {
    groups: groups.flatMap(([first, ...others]) => (first ? [[first, ...others] as const] : [])),
    isComplete: isComplete || isTimed,
  };
}

function comparesTime(fn: NodePath): boolean {
  return descendants(fn).some(
    (path) => /^[<>]=?$/.test(operatorOf(path) ?? '') && !/\.length\b/.test(sourceOf(path)),
  );
}

/** The code of the files that make these writes, or spell their keys. */
function codeOf({ flow }: Rewrite, writes: readonly StorageAccess[], mention = /(?:)/): NodePath[] {
  const files = unique(
    writes.flatMap(({ site, key }) => [scriptOf(site).file, ...usesOfKey(flow, key).files]),
  ).filter((file) => !isTestFile(file) && mention.test(file.text));
  return flow.names.parseAll(files).flatMap(({ program }) => descendants(program));
}

function signedInFunctions(rewrite: Rewrite, session: StoredSession): NodePath[] {
  return codeOf(rewrite, session.writes, MENTIONS_SIGNED_IN)
    .filter((path) => isFunction(path) && SIGNED_IN.test(definedName(path)))
    .filter((fn) => returnedExpressions(fn).length > 0);
}

function testedReads(
  rewrite: Rewrite,
  session: StoredSession,
): { reads: NodePath[]; isComplete: boolean } {
  const { flow, survey } = rewrite;
  const isTested = (path: NodePath): boolean => isRead(path) && isOnlyTested(path);
  // Where the token is stored through a wrapper or inside an object, its name leads to the tests.
  const byName = unique(session.writes.map(({ site }) => scriptOf(site)))
    .flatMap(({ program }) => descendants(program))
    .filter((path) => isTested(path) && /token|jwt/i.test(sourceOf(path)))
    .filter((path) => readsSession(rewrite, session, path));
  const usesOf = (writes: readonly StorageAccess[]): Use[] =>
    codeOf(rewrite, writes)
      .filter((path) => keysReadAt(flow, path).some((key) => writes.some((one) => one.key === key)))
      .flatMap((read) => flow.liveUses(read));
  const uses = usesOf(session.writes);
  const ofToken = unique([...byName, ...uses.map(siteOf).filter(isTested)]).filter((read) =>
    carries(survey.routes.of(ref(read)), 'id'),
  );
  // A stored profile or flag may stand for the session too.
  const ofCompanions = usesOf(companionsOf(rewrite, session))
    .map(siteOf)
    .filter(isTested)
    .filter(navigates);
  return {
    reads: unique([...ofToken, ...ofCompanions]).filter(decidesOnSession),
    isComplete: uses.every(({ kind }) => kind !== 'escape'),
  };
}

function keysReadAt(flow: Flow, path: NodePath): readonly string[] {
  const [key] = calleeName(path) === 'getItem' ? children(path, 'arguments') : [];
  if (key) return flow.tryAt(key, () => flow.strings(ref(key))) ?? [];
  const isProperty = isMember(path) && /Storage$/.test(sourceOf(child(path, 'object')));
  return isProperty && !isTarget(path) ? [keyOf(path) ?? ''] : [];
}

/** What else the function that stores the ID token stores. */
function companionsOf({ survey }: Rewrite, { writes }: StoredSession): StorageAccess[] {
  return survey
    .storage()
    .filter(({ value, key }) => value && !writes.some((write) => write.key === key))
    .filter(({ site }) =>
      writes.some((write) => contains(enclosingFunction(write.site) ?? write.site, site)),
    );
}

/** The code that a test chooses between. */
function branchesOf(read: NodePath): string {
  const choice = read.findParent((path) => path.isStatement() || is(path, 'ConditionalExpression'));
  return ['consequent', 'alternate']
    .flatMap((key) => (choice && optionalChild(choice, key)) ?? [])
    .map(sourceOf)
    .join('\n');
}

const navigates = (read: NodePath): boolean => NAVIGATES.test(branchesOf(read));

/** Other tests only decide whether a request gets a token, or whether there is one to remove or to renew. */
function decidesOnSession(read: NodePath): boolean {
  const fn = enclosingFunction(read);
  if (fn && SIGNS_OUT.test(definedName(fn))) return false;
  const statement = read.getStatementParent() ?? read;
  if (RENEWS.test(branchesOf(read)) || SETS_HEADER.test(sourceOf(statement))) return false;
  const guarded = fn ? statement.getAllNextSiblings().filter((next) => !isFunction(next)) : [];
  return navigates(read) || !guarded.some((next) => SETS_HEADER.test(sourceOf(next)));
}
