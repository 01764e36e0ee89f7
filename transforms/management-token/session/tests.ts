import type { NodePath } from '../../../src/ast/path.js';
import { EXPIRY_CHECKS } from '../../../src/auth0/protocol.js';
import { budget } from '../../../src/flow/budget.js';
import { siteOf, type Use } from '../../../src/flow/forward/uses.js';
import { ref } from '../../../src/flow/ref.js';
import { usesOfKey } from '../../../src/flow/storage-keys.js';
import { accessesOfKey, type StorageAccess } from '../../../src/flow/storage.js';
import { isTestFile } from '../../../src/flow/test-files.js';
import { literalText } from '../../../src/flow/text.js';
import { render } from '../../../src/flow/values.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import { scriptOf } from '../../../src/project/script.js';
import { isOnlyTested, isRead } from '../../../src/syntax/conditions.js';
import {
  calleeName,
  child,
  children,
  contains,
  definedName,
  descendants,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  isTarget,
  keyOf,
  operatorOf,
  parentOf,
  returnedExpressions,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { carries } from '../../../src/trace/routes.js';
import { forwardingTests } from './forwarding.js';
import { purposeOf } from './purpose.js';
import { readsSession, type StoredSession } from './stored.js';

/** The name only says where to look. What the function returns decides whether it is edited. */
const SIGNED_IN =
  /^_?(?:(?:is|check)?(?:user)?(?:authenticated|authed|(?:logged|signed)_?in)|isAuth|has(?:valid)?session)$/i;
const MENTIONS_SIGNED_IN =
  /authenticated|authed|isAuth\b|(?:logged|signed)_?in|has(?:valid)?session/i;
const STANDS_FOR_SESSION = /profile|user|uid|logged|signed|auth|session/i;
/** What a wrapper of the app's is given, where the key's own search goes on inside the wrapper. */
const MAY_BE_KEY = /^['"`]|^[\w.]*(?:[A-Z_]{3}|[kK]ey\w*)$/;
const NAMES_TIME = /\bDate\b|\bnow\b|moment|expir|\bexp\b/i;

/** A function that says whether the user is signed in, or a read of the session that is only tested. */
type Test = NodePath;

export interface SessionTests {
  /**
   * The tests of a group change all or none. They agree today, and of two that disagreed each could
   * send the user to the other's page.
   */
  readonly groups: readonly (readonly [Test, ...Test[]])[];
  /** Whether the tests may change at all: none that should be in a group may be out of sight. */
  readonly isComplete: boolean;
}

/** Where the app asks whether its stored session is there. `checks` of the token's expiry heed the access token already. */
export function findSessionTests(
  rewrite: Rewrite,
  session: StoredSession,
  checks: readonly NodePath[],
): SessionTests {
  const named = codeNear(rewrite, session.writes, MENTIONS_SIGNED_IN).filter(isSignedInFunction);
  const isChecked = (fn: NodePath): boolean => checks.some((check) => contains(fn, check));
  const forwards = (fn: NodePath): boolean =>
    returnedExpressions(fn).every((answer) =>
      named.some((other) => other !== fn && calleeName(answer) === definedName(other)),
    );
  const deciding = named.filter((fn) => !isChecked(fn) && !forwards(fn));
  const { reads, places, isComplete } = testedReads(rewrite, session);
  const bare = reads.filter(
    (read) =>
      !named.some((fn) => contains(fn, read)) &&
      !checks.some((check) => enclosingFunction(check) === enclosingFunction(read)) &&
      !rewrite.draft.changes(read),
  );
  const routing = bare.filter((read) => purposeOf(read) === 'routes');
  const others =
    named.length + routing.length > 0
      ? []
      : bare.filter(
          (read) => !purposeOf(read) && carries(rewrite.survey.routes.of(ref(read)), 'id'),
        );
  const seen = [...named, ...checks, ...routing, ...others];
  const unseen = seen.length > 0 ? forwardingTests(rewrite, places, seen) : [];

  // An app whose session ends by the clock already copes with a token that is there and does not count.
  const isTimed = named.some((fn) => isChecked(fn) || comparesTime(fn));
  const groups = isTimed
    ? [...deciding.map((fn) => [fn]), [...routing, ...unseen]]
    : [[...deciding, ...routing, ...others, ...unseen]];
  return {
    groups: groups.flatMap(([first, ...rest]) => (first ? [[first, ...rest] as const] : [])),
    isComplete: isTimed || (isComplete && !deciding.some((fn) => gatesRenewal(rewrite, fn))),
  };
}

/** A session that no longer counted would then never be renewed. */
function gatesRenewal({ flow }: Rewrite, fn: NodePath): boolean {
  return flow
    .callers(fn)
    .some(({ site }) => isOnlyTested(site.path) && purposeOf(site.path) === 'renews');
}

function comparesTime(fn: NodePath): boolean {
  return descendants(fn).some(
    (path) => /^[<>]=?$/.test(operatorOf(path) ?? '') && NAMES_TIME.test(sourceOf(path)),
  );
}

/** The code of the files that make these writes, or spell their keys. */
function codeNear(
  { flow }: Rewrite,
  writes: readonly StorageAccess[],
  mention = /(?:)/,
): NodePath[] {
  const files = unique(
    writes.flatMap((write) => [scriptOf(write.site).file, ...usesOfKey(flow, write).files]),
  ).filter((file) => !isTestFile(file) && mention.test(file.text));
  return flow.names.parseAll(files).flatMap(({ program }) => descendants(program));
}

export const isSignedInFunction = (path: NodePath): boolean =>
  isFunction(path) && SIGNED_IN.test(definedName(path)) && returnedExpressions(path).length > 0;

function testedReads(
  rewrite: Rewrite,
  session: StoredSession,
): { reads: NodePath[]; places: NodePath[]; isComplete: boolean } {
  const { survey } = rewrite;
  const isTested = (path: NodePath): boolean =>
    operatorOf(path) === 'in' || (isRead(path) && isOnlyTested(path));
  // Where the token is stored inside an object, its name leads to the tests.
  const byName = unique(session.writes.map(({ site }) => scriptOf(site)))
    .flatMap(({ program }) => descendants(program))
    .filter((path) => isTested(path) && /token|jwt/i.test(sourceOf(path)))
    .filter((path) => readsSession(rewrite, session, path))
    .filter((path) => carries(survey.routes.of(ref(path)), 'id'));
  const uses = usesOfStored(rewrite, session.writes);
  const ofToken = uses.map(siteOf);
  const companions = companionsOf(rewrite, session);
  // Their keys are common words, such as `userId`.
  const companionUses = rewrite.flow.solver.tryWithinBudget(
    () => usesOfStored(rewrite, companions),
    budget('attemptOnTopic'),
  );
  const ofCompanions = (companionUses ?? []).map(siteOf);
  return {
    reads: unique([
      ...byName,
      ...ofToken.filter(isTested),
      ...ofCompanions.filter((path) => isTested(path) && purposeOf(path) === 'routes'),
    ]),
    places: [...session.writes.map(({ site }) => site), ...ofToken, ...ofCompanions],
    isComplete: companionUses !== undefined && uses.every(({ kind }) => kind !== 'escape'),
  };
}

/** Whatever is given one of the keys, and neither writes nor removes it, is taken to read it. */
function usesOfStored(rewrite: Rewrite, writes: readonly StorageAccess[]): Use[] {
  const { flow } = rewrite;
  const stored = unique(writes, ({ area, key }) => `${area.name} ${key}`);
  const keys = stored.map(({ key }) => key);
  const changes = stored.flatMap((key) => accessesOfKey(flow, key)).map(({ site }) => site);
  const reaches = stored.map((key) => usesOfKey(flow, key).mayReach);
  const fitsKey = (piece: NodePath): boolean =>
    keys.some((key) => key.includes(render(literalText(piece))));
  const isKey = (given: NodePath): boolean =>
    children(given, 'quasis').every(fitsKey) &&
    (flow.tryAt(given, () => flow.strings(ref(given)))?.some((text) => keys.includes(text)) ??
      /Storage\b/.test(sourceOf(parentOf(given))));
  const readsKey = (path: NodePath): boolean => {
    if (EXPIRY_CHECKS.includes(calleeName(path) ?? '')) return false;
    const [first] = isCall(path) ? children(path, 'arguments') : [];
    if (first)
      return (
        (MAY_BE_KEY.test(sourceOf(first)) ||
          (calleeName(path) === 'getItem' && reaches.some((mayReach) => mayReach(path)))) &&
        isKey(first)
      );
    if (operatorOf(path) === 'in') return isKey(child(path, 'left'));
    const isProperty = isMember(path) && /Storage$/.test(sourceOf(child(path, 'object')));
    return isProperty && !isTarget(path) && keys.includes(keyOf(path) ?? '');
  };
  return codeNear(rewrite, writes)
    .filter((path) => readsKey(path) && !changes.some((change) => contains(change, path)))
    .flatMap((read) => flow.liveUses(read));
}

/** A profile or a flag that is stored with the ID token, and may be tested in its place. */
function companionsOf({ survey }: Rewrite, { writes }: StoredSession): StorageAccess[] {
  const isBeside = (site: NodePath): boolean =>
    writes.some((write) => contains(enclosingFunction(write.site) ?? write.site, site));
  return survey
    .storage()
    .filter(({ key }) => STANDS_FOR_SESSION.test(key) && !writes.some((write) => write.key === key))
    .filter(({ value, site }) => value && isBeside(site));
}
