import type { NodePath } from '@babel/traverse';
import { textAround } from '../../../src/edit/code/style.js';
import { siteOf } from '../../../src/flow/forward/uses.js';
import { ref } from '../../../src/flow/ref.js';
import { usesOfKey } from '../../../src/flow/storage-keys.js';
import { isTestFile } from '../../../src/flow/test-files.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import { scriptOf } from '../../../src/project/script.js';
import type { SourceFile } from '../../../src/project/types.js';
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
  isVariableRead,
  operatorOf,
  parentOf,
  returnedExpressions,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { carries } from '../../../src/trace/routes.js';
import { extendCondition } from './conditions.js';
import { deadlineTest, hasDeadline, type Question } from './deadline.js';
import { readAccessToken, readsSession, type StoredSession } from './stored.js';

/** The name only says where to look. What the function returns decides whether it is edited. */
const SIGNED_IN =
  /^_?(?:(?:is|check)?(?:user)?(?:authenticated|authed|(?:logged|signed)_?in)|isAuth|has(?:valid)?session)$/i;
const MENTIONS_SIGNED_IN =
  /authenticated|authed|isAuth\b|(?:logged|signed)_?in|has(?:valid)?session/i;
/** A test in such code only decides whether a request gets a token. */
const SETS_HEADER = /Authorization|Bearer/;
const KNOWS_EXPIRY = /expires_?in\b|\.exp\b|(?:is|not)\w*Expired|TokenExpiration/i;

const READS_LIFETIME = /expires_?in\b/i;

const SIGNS_OUT = /(?:log|sign)_?out|clear|remove/i;

/** Writes a test of the access token. `present` words one that only asks whether it is there. */
type Term = (at: NodePath, question: Question, present: (read: string) => string) => string;

const isRead = (path: NodePath): boolean => isCall(path) || isMember(path) || isVariableRead(path);

/** Makes a stored session with no usable access token count as signed out, or says once where it does not. */
export function requireAccessToken(
  rewrite: Rewrite,
  session: StoredSession,
  timed: readonly NodePath[],
): void {
  if (session.writes.length === 0) return;
  const { flow, draft } = rewrite;
  // A check of the stored access token's expiry fails where there is none.
  const checks = timed.filter(isCall);
  const isTimed =
    checks.length < timed.length ||
    session.writes.some(({ site }) => READS_LIFETIME.test(textAround(site)));
  const term: Term = (at, question, present) => {
    const byPresence = (): string => present(readAccessToken(session, at));
    const byDeadline = (): string => deadlineTest(rewrite, session, at, question);
    return isTimed ? byPresence() : draft.firstOf(byDeadline, byPresence);
  };

  const isEdited = (test: NodePath): boolean =>
    checks.some((check) => contains(test, check)) ||
    draft.firstOf(
      () => {
        rewrite.caveat('session-adapted', extend(test));
        return true;
      },
      () => false,
    );

  const isUnchecked = (test: NodePath): boolean =>
    !checks.some((check) => enclosingFunction(check) === enclosingFunction(test));
  const named = signedInTests(rewrite, session);
  const tests = named.length > 0 ? named : presenceTests(rewrite, session).filter(isUnchecked);
  const extend = (test: NodePath): NodePath => {
    if (isFunction(test)) return extendAnswer(rewrite, session, test, term);
    // Of two tests that disagree, each may send the user to the other's page.
    return tests.length === 1 ? extendPresenceTest(rewrite, test, term) : tooComplex(test);
  };
  const left = tests.filter((test) => isFunction(test) || !draft.changes(test));
  const [unedited] = left.filter((test) => !isEdited(test));
  if (unedited) rewrite.caveat('session-predates-token', unedited);
  if (tests[0] && !hasDeadline(rewrite) && flow.app.search(KNOWS_EXPIRY).length === 0)
    rewrite.caveat('session-untimed', tests[0]);
}

/** Those that store the ID token, or spell its key. */
function filesOf({ flow }: Rewrite, { writes }: StoredSession): SourceFile[] {
  return unique(
    writes.flatMap(({ site, key }) => [scriptOf(site).file, ...usesOfKey(flow, key).files]),
  ).filter((file) => !isTestFile(file));
}

function signedInTests(rewrite: Rewrite, session: StoredSession): NodePath[] {
  return rewrite.flow.names
    .parseAll(filesOf(rewrite, session).filter(({ text }) => MENTIONS_SIGNED_IN.test(text)))
    .flatMap(({ program }) => descendants(program))
    .filter((path) => isFunction(path) && SIGNED_IN.test(definedName(path)))
    .filter((fn) => returnedExpressions(fn).length > 0);
}

/** For an app that has no such function: where it asks whether the stored ID token is there. */
function presenceTests(rewrite: Rewrite, session: StoredSession): NodePath[] {
  const { flow, survey } = rewrite;
  const isStoredIdToken = (path: NodePath): boolean =>
    readsSession(rewrite, session, path) && carries(survey.routes.of(ref(path)), 'id');
  const codeOf = (files: readonly SourceFile[]): NodePath[] =>
    flow.names.parseAll(unique(files)).flatMap(({ program }) => descendants(program));
  const named = codeOf(session.writes.map(({ site }) => scriptOf(site).file)).filter(
    (path) => isRead(path) && isOnlyTested(path) && /token|jwt/i.test(sourceOf(path)),
  );
  // Elsewhere only what is read under the key counts, since other tokens' routes may be long.
  const keys = session.writes.map(({ key }) => key);
  const readsKey = (path: NodePath): boolean =>
    calleeName(path) === 'getItem' &&
    children(path, 'arguments').some((key) =>
      flow.tryAt(key, () => flow.strings(ref(key)))?.some((text) => keys.includes(text)),
    );
  const followed = codeOf(filesOf(rewrite, session))
    .filter(readsKey)
    .flatMap((read) => [read, ...flow.liveUses(read).map(siteOf)])
    .filter((path) => isRead(path) && isOnlyTested(path));
  return unique([...named, ...followed])
    .filter(isStoredIdToken)

    .filter((path) => !SETS_HEADER.test(sourceOf(enclosingFunction(path) ?? path)));
}

function extendPresenceTest({ draft }: Rewrite, read: NodePath, term: Term): NodePath {
  const fn = enclosingFunction(read);
  if (fn && SIGNS_OUT.test(definedName(fn))) tooComplex(read);
  let [condition, isThere] = [read, true];
  for (;;) {
    const operator = operatorOf(parentOf(condition)) ?? '';
    if (/^(?:!|===?)$/.test(operator)) isThere = !isThere;
    else if (!/^!==?$/.test(operator) && calleeName(parentOf(condition)) !== 'Boolean') break;
    condition = parentOf(condition);
  }
  // A bare token may be kept or passed on, where `true` must not take its place.
  const isGuard = condition.key === 'left' && operatorOf(parentOf(condition)) === '&&';
  if (condition === read && condition.key !== 'test' && !isGuard) tooComplex(read);
  const added = isThere
    ? term(read, 'lasts', (token) => `${token} !== null`)
    : term(read, 'ended', (token) => `${token} === null`);
  extendCondition(draft, condition, isThere ? '&&' : '||', added);
  return read;
}

function extendAnswer(
  rewrite: Rewrite,
  session: StoredSession,
  test: NodePath,
  term: Term,
): NodePath {
  const [answer, ...others] = returnedExpressions(test).filter((one) => sourceOf(one) !== 'false');
  if (!answer || others.length > 0 || children(test, 'params').length > 0) tooComplex(test);
  const terms = conjuncts(answer);
  const needsSession = terms
    .flatMap(requiredBy)
    .some((value) => readsSession(rewrite, session, value));
  // The answer must stay what it was for a user who has both tokens.
  if (!needsSession || !isBoolean(terms.at(-1) ?? answer)) tooComplex(test);
  const source = sourceOf(answer);
  const present = (read: string): string =>
    source.includes('Boolean(')
      ? `Boolean(${read})`
      : source.includes('!!')
        ? `!!${read}`
        : `${read} !== null`;
  extendCondition(rewrite.draft, answer, '&&', term(answer, 'lasts', present));
  return answer;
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
