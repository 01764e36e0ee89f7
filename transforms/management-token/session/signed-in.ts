import type { NodePath } from '../../../src/ast/path.js';
import { textAround } from '../../../src/edit/code/style.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import { scriptOf } from '../../../src/project/script.js';
import { isRead } from '../../../src/syntax/conditions.js';
import {
  calleeName,
  child,
  children,
  descendants,
  is,
  isCall,
  isFunction,
  operatorOf,
  parentOf,
  returnedExpressions,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { placesOn, type Route } from '../../../src/trace/routes.js';
import { isPersistedUnseen } from '../record/lifetime.js';
import { extendCondition } from './conditions.js';
import { deadlineTest, hasDeadline, type Question } from './deadline.js';
import { readAccessToken, readsSession, type StoredSession } from './stored.js';
import { findSessionTests, isSignedInFunction } from './tests.js';

const KNOWS_EXPIRY = /expires_?in\b|\.exp\b|(?:is|not)\w*Expired|TokenExpiration/i;
const READS_LIFETIME = /expires_?in\b/i;
/** More would repeat the new term all over the app, where a person would write a function. */
const MAX_TESTS = 4;

/** Writes a test of the access token. `present` words one that only asks whether it is there. */
type Term = (at: NodePath, question: Question, present: (read: string) => string) => string;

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

  const extend = (test: NodePath): NodePath =>
    isFunction(test)
      ? extendAnswer(rewrite, session, test, term)
      : extendPresenceTest(rewrite, session, test, term);

  const { groups, isComplete } = findSessionTests(rewrite, session, checks);
  const unedited = groups.filter((tests) =>
    draft.firstOf(
      () => {
        if (!isComplete || tests.length > MAX_TESTS) tooComplex(tests[0]);
        for (const at of tests.map(extend)) rewrite.caveat('session-adapted', at);
        return false;
      },
      () => true,
    ),
  );
  if (unedited[0]) rewrite.caveat('session-predates-token', unedited[0][0]);
  if (groups[0] && !hasDeadline(rewrite) && flow.app.search(KNOWS_EXPIRY).length === 0)
    rewrite.caveat('session-untimed', groups[0][0]);
}

/** A library that saves the session out of sight brings back one from before the deploy too. */
export function reportPersistedStore(rewrite: Rewrite, routes: readonly Route[]): void {
  const saved = routes.filter((route) => isPersistedUnseen(rewrite, route));
  const scripts = unique(saved.flatMap(placesOn).map(({ at }) => scriptOf(at.path)));
  const test = scripts.flatMap(({ program }) => descendants(program)).find(isSignedInFunction);
  if (test) rewrite.caveat('session-predates-token', test);
}

function extendPresenceTest(
  rewrite: Rewrite,
  session: StoredSession,
  read: NodePath,
  term: Term,
): NodePath {
  if (!readsSession(rewrite, session, read)) tooComplex(read);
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
  extendCondition(rewrite.draft, condition, isThere ? '&&' : '||', added);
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
