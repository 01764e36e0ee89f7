import type { NodePath } from '@babel/traverse';
import { ref } from '../../../src/flow/ref.js';
import { usesOfKey } from '../../../src/flow/storage-keys.js';
import { isTestFile } from '../../../src/flow/test-files.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import { scriptOf } from '../../../src/project/script.js';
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
  isVariableRead,
  operatorOf,
  returnedExpressions,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { carries } from '../../../src/trace/routes.js';
import { isOnlyTested } from '../readers.js';
import { extendCondition } from './conditions.js';
import { readAccessToken, readsSession, type StoredSession } from './stored.js';

/** The name only says where to look. What the function returns decides whether it is edited. */
const SIGNED_IN =
  /^_?(?:(?:is|check)?(?:user)?(?:authenticated|authed|(?:logged|signed)_?in)|isAuth|has(?:valid)?session)$/i;
const MENTIONS_SIGNED_IN =
  /authenticated|authed|isAuth\b|(?:logged|signed)_?in|has(?:valid)?session/i;
/** A test in such code only decides whether a request gets a token. */
const SETS_HEADER = /Authorization|Bearer/;
const KNOWS_EXPIRY = /expires_?in\b|\.exp\b|(?:is|not)\w*Expired|TokenExpiration/i;

const isRead = (path: NodePath): boolean => isCall(path) || isMember(path) || isVariableRead(path);

/** Makes a stored session with no access token count as signed out, or says once where it does not. */
export function requireAccessToken(
  rewrite: Rewrite,
  session: StoredSession,
  timed: readonly NodePath[],
): void {
  if (session.writes.length === 0) return;
  const { flow, draft } = rewrite;
  const tests = signedInTests(rewrite, session);
  // A check of the stored access token's expiry fails where there is none.
  const checks = timed.filter(isCall);
  const left = tests.filter(
    (test) =>
      !checks.some((check) => contains(test, check)) &&
      !draft.firstOf(
        () => extendTest(rewrite, session, test),
        () => false,
      ),
  );
  const first = tests[0] ?? (checks.length > 0 ? undefined : presenceTest(rewrite, session));
  const unedited = tests.length > 0 ? left[0] : first;
  if (unedited && (tests.length > 0 || !draft.changes(unedited)))
    rewrite.caveat('session-predates-token', unedited);
  if (first && flow.app.search(KNOWS_EXPIRY).length === 0) rewrite.caveat('session-untimed', first);
}

function signedInTests(rewrite: Rewrite, session: StoredSession): NodePath[] {
  const { app, names } = rewrite.flow;
  const spelling = session.writes.flatMap(({ key }) => usesOfKey(rewrite.flow, key).files);
  const homes = session.writes.map(({ site }) => scriptOf(site).file);
  const files = app
    .search(MENTIONS_SIGNED_IN)
    .filter((file) => homes.includes(file) || spelling.includes(file));
  return names
    .parseAll(files.filter((file) => !isTestFile(file)))
    .flatMap(({ program }) => descendants(program))
    .filter((path) => isFunction(path) && SIGNED_IN.test(definedName(path)))
    .filter((fn) => returnedExpressions(fn).length > 0);
}

/** For an app that has no such function: where it first asks whether the stored ID token is there. */
function presenceTest(rewrite: Rewrite, session: StoredSession): NodePath | undefined {
  return unique(session.writes.map(({ site }) => scriptOf(site).program))
    .flatMap((program) => descendants(program))
    .filter((path) => isRead(path) && isOnlyTested(path) && /token|jwt/i.test(sourceOf(path)))
    .filter((path) => !SETS_HEADER.test(sourceOf(enclosingFunction(path) ?? path)))
    .find(
      (path) =>
        readsSession(rewrite, session, path) && carries(rewrite.survey.routes.of(ref(path)), 'id'),
    );
}

function extendTest(rewrite: Rewrite, session: StoredSession, test: NodePath): true {
  const [answer, ...others] = returnedExpressions(test).filter((one) => sourceOf(one) !== 'false');
  if (!answer || others.length > 0 || children(test, 'params').length > 0) tooComplex(test);
  const terms = conjuncts(answer);
  const needsSession = terms
    .flatMap(requiredBy)
    .some((value) => readsSession(rewrite, session, value));
  // The answer must stay what it was for a user who has both tokens.
  if (!needsSession || !isBoolean(terms.at(-1) ?? answer)) tooComplex(test);
  const read = readAccessToken(session, answer);
  const source = sourceOf(answer);
  const present = source.includes('Boolean(')
    ? `Boolean(${read})`
    : source.includes('!!')
      ? `!!${read}`
      : `${read} !== null`;
  extendCondition(rewrite.draft, answer, '&&', present);
  rewrite.caveat('session-adapted', answer);
  return true;
}

function conjuncts(path: NodePath): NodePath[] {
  return operatorOf(path) === '&&'
    ? [child(path, 'left'), child(path, 'right')].flatMap(conjuncts)
    : [path];
}

function isBoolean(term: NodePath): boolean {
  return /^(?:!|[<>]=?|[!=]==?)$/.test(operatorOf(term) ?? '') || calleeName(term) === 'Boolean';
}

/** The values that must be there for a term to hold: a token, or a time that is still to come. */
function requiredBy(term: NodePath): NodePath[] {
  const operator = operatorOf(term) ?? '';
  if (/^(?:Boolean|Number|parseInt|parse)$/.test(calleeName(term) ?? ''))
    return children(term, 'arguments').slice(0, 1).flatMap(requiredBy);
  if (operator === '!') {
    const inner = child(term, 'argument');
    return operatorOf(inner) === '!' ? requiredBy(child(inner, 'argument')) : [];
  }
  if (!is(term, 'BinaryExpression')) return isRead(term) ? [term] : [];
  const [left, right] = [child(term, 'left'), child(term, 'right')];
  if (operator.startsWith('<')) return requiredBy(right);
  const isPresence = operator.startsWith('!=') && sourceOf(right) === 'null';
  return isPresence || operator.startsWith('>') ? requiredBy(left) : [];
}
