import type { NodePath } from '../../../src/ast/path.js';
import { ACCESS_TOKEN_SECONDS } from '../../../src/auth0/protocol.js';
import { quoted } from '../../../src/edit/code/print.js';
import { isPure } from '../../../src/edit/code/reach.js';
import { styleAt } from '../../../src/edit/code/style.js';
import { callsNamed } from '../../../src/flow/calls.js';
import { ref, type Call } from '../../../src/flow/ref.js';
import { isTestFile } from '../../../src/flow/test-files.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { scriptOf } from '../../../src/project/script.js';
import {
  calleeName,
  child,
  descendants,
  enclosingFunction,
  is,
  isMember,
  keyOf,
  operatorOf,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { numberOf } from '../../../src/syntax/numbers.js';
import { expiryReads } from '../../../src/trace/expiry-reads.js';
import { routesWithinBudget } from '../../../src/trace/limited-routes.js';
import { libraryCallees } from '../../../src/trace/method-calls.js';
import { carries } from '../../../src/trace/routes.js';
import { extendCondition } from './conditions.js';
import { deadlineTest, hasLifetime } from './deadline.js';
import {
  comesWithManagementToken,
  readAccessToken,
  readsSession,
  type StoredSession,
} from './stored.js';

/** Those of libraries, and what apps call their own. */
const CHECKS = [
  'tokenNotExpired',
  'isExpired',
  'isTokenExpired',
  'tokenIsExpired',
  'tokenExpired',
  'hasExpired',
  'hasTokenExpired',
  'isJwtExpired',
];
/** Library calls that say whether a JWT has expired. A Management token is a JWT too. */
const IS_EXPIRED = /^\[react-jwt\]\.isExpired$|jwt.*\.isTokenExpired$/i;
/** Takes the name of a key of `localStorage`, and is false if that is empty. */
const NOT_EXPIRED = /^\[angular2-jwt[^\]]*\]\.tokenNotExpired$/;
/** What it reads when given no name, before and from version 0.2.2. */
const DEFAULT_KEYS = ['id_token', 'token'];

/** Makes the checks of the ID token's expiry heed the access token's. Returns those that now do. */
export function timeByAccessToken(rewrite: Rewrite, session: StoredSession): NodePath[] {
  const { flow, draft } = rewrite;
  const edited: NodePath[] = [];
  // What is left is reported as `session-outlives-token`.
  const attempt = (at: NodePath, edit: () => void): void =>
    draft.firstOf(
      () => {
        edit();
        edited.push(at);
        rewrite.caveat('session-adapted', at);
      },
      () => undefined,
    );
  for (const call of callsNamed(flow, ...CHECKS))
    attempt(call.site.path, () => checkBothTokens(rewrite, session, call));
  for (const read of expiryReads(flow, 'idTokenPayload'))
    attempt(read, () => capExpiry(rewrite, read));
  return edited;
}

function checkBothTokens(rewrite: Rewrite, session: StoredSession, { site, args }: Call): void {
  const { flow, draft, survey } = rewrite;
  const { path } = site;
  const [token, ...others] = args;
  const callee = child(path, 'callee');
  const calls = (signature: RegExp): boolean =>
    libraryCallees(flow, path).some((library) => signature.test(library.signature));
  if (others.length > 0 || !isPure(callee) || isTestFile(scriptOf(path).file)) tooComplex(path);
  const check = (argument: string): string => `${sourceOf(callee)}(${argument})`;

  if (calls(NOT_EXPIRED)) {
    const { key, area } = session.pairedWrite ?? tooComplex(path);
    const readsIdToken = token ? flow.strings(token).join() === key : DEFAULT_KEYS.includes(key);
    if (area.name !== 'localStorage' || !readsIdToken) tooComplex(path);
    const term =
      session.addedKey === undefined
        ? deadlineTest(rewrite, session, path, 'lasts')
        : check(quoted(session.addedKey, path));
    return extendCondition(draft, path, '&&', term);
  }
  const isStoredIdToken =
    token &&
    routesWithinBudget(survey, 'idToken', token).some((route) => carries(route, 'id')) &&
    readsSession(rewrite, session, token.path);
  if (!isStoredIdToken) tooComplex(path);
  // An earlier session's access token is no JWT, and the app's own check may throw on one.
  if (!calls(IS_EXPIRED) || session.addedKey === undefined) {
    const negation = operatorOf(parentOf(path)) === '!' ? parentOf(path) : undefined;
    return negation
      ? extendCondition(draft, negation, '&&', deadlineTest(rewrite, session, path, 'lasts'))
      : extendCondition(draft, path, '||', deadlineTest(rewrite, session, path, 'ended'));
  }
  const read = readAccessToken(session, path);
  const expired = check(styleAt(path).isTypeScript ? `${read} || ${quoted('', path)}` : read);
  // Angular's helpers throw when there is no token.
  const guard = calleeName(path) === 'isExpired' ? [] : [`!${read}`];
  extendCondition(draft, path, '||', ...guard, expired);
}

/** `result.idTokenPayload.exp`, where the same result tells how long its access token lasts. */
function capExpiry(rewrite: Rewrite, read: NodePath): void {
  const payload = is(read, 'MemberExpression') ? child(read, 'object') : tooComplex(read);
  if (!is(payload, 'MemberExpression') || keyOf(payload) !== 'idTokenPayload') tooComplex(read);
  const result = sourceOf(child(payload, 'object'));
  const scope = enclosingFunction(read) ?? tooComplex(read);
  const idToken = descendants(scope).find(
    (path) => isMember(path) && sourceOf(path) === `${result}.idToken`,
  );
  // Only a plain use in arithmetic is surely a timer's, and not a claim that is shown or sent.
  const isTimer = is(parentOf(read), 'BinaryExpression') && isPure(read);
  const route = idToken && rewrite.survey.routes.of(ref(idToken));
  // An object of the app's own making may have left `expiresIn` out.
  const isSdkResult = route?.starts.some(({ kind }) => kind === 'id') && route.from.length === 0;
  if (!isTimer || !route || !isSdkResult || !comesWithManagementToken(rewrite, route))
    tooComplex(read);
  const declared = bindingOf(child(payload, 'object'))?.path;
  if (hasWideMargin(read) || (declared && !hasLifetime(declared))) tooComplex(read);
  const lifetime = `${result}.expiresIn${styleAt(read).isTypeScript ? '!' : ''}`;
  rewrite.draft.replace(
    read,
    `Math.min(${sourceOf(read)}, ${sourceOf(payload)}.iat + ${lifetime})`,
  );
}

/** A timer that renews hours before the end would now fire at once, and again after each renewal. */
function hasWideMargin(expiry: NodePath): boolean {
  const unit = /\b(?:1000|1e3)\b/.test(sourceOf(parentOf(expiry))) ? 1000 : 1;
  return descendants(scriptOf(expiry).program)
    .filter((path) => path.key === 'right' && /^[-+]$/.test(operatorOf(parentOf(path)) ?? ''))
    .some((margin) => {
      const value = numberOf(margin);
      const isUnknownConstant =
        operatorOf(parentOf(margin)) === '-' && /[A-Z_]{4,}$/.test(sourceOf(margin));
      return Number.isNaN(value) ? isUnknownConstant : value >= ACCESS_TOKEN_SECONDS * unit;
    });
}
