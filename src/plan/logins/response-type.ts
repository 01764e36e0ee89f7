import type { Flow } from '../../flow/flow.js';
import { is } from '../../syntax/nodes.js';
import { HOLE } from '../../flow/values.js';
import { bindingOf } from '../../flow/variables.js';
import type { Login } from '../../trace/logins.js';
import { carries, placesOn, sourcesOn } from '../../trace/routes.js';
import { readSetting } from '../../trace/settings.js';
import type { Delivery, Survey } from '../../trace/survey.js';
import type { Context, Notes } from '../migration.js';
import { Refusal } from '../refusal.js';
import { audienceOf } from './audience.js';
import { wordsOf, type ListChange } from './lists.js';
import type { LoginsBySource } from './by-source.js';
import { readsFragmentInOrder, testsForAccessToken } from './fragment-order.js';

function hasResponseType({ settings, transform }: Login): boolean {
  return settings.kind === 'options'
    ? settings.layout.responseType !== undefined
    : transform === 'authorize-url';
}

const isCodeFlow = (words: readonly string[]): boolean =>
  words.includes('code') && !words.includes('token');

/** Whether, with the audience, it would return less than the app needs. */
export function lacksTokens(flow: Flow, bySource: LoginsBySource, login: Login): boolean {
  // With an audience already, `token` alone is what the app chose.
  const needsIdToken = audienceOf(flow, login) === 'none';
  const isEnough = (words: readonly string[]): boolean =>
    words.includes('token')
      ? words.includes('id_token') || !needsIdToken
      : words.includes('code') && !words.includes('id_token');
  const types = bySource.responseTypes(login).map(wordsOf);
  return types.length === 0 ? needsIdToken : !types.every(isEnough);
}

/** Makes a login return both tokens. */
export function responseTypeChange(
  { survey, bySource }: Context,
  login: Login,
  notes: Notes,
): ListChange | undefined {
  const { flow } = survey;
  const at = login.site.path;
  if (!hasResponseType(login)) return undefined;
  const types = bySource.responseTypes(login);
  if (login.sdk?.needsCodeFlow) {
    if (types.length === 0 || !types.map(wordsOf).every(isCodeFlow))
      notes.obstacles.push(new Refusal('needs-code-flow', at));
    return undefined;
  }
  if (types.some((type) => type.includes(HOLE))) {
    if (audienceOf(flow, login) === 'none')
      notes.caveats.push({ reason: 'options-may-override', at });
    return undefined;
  }
  const isLeftToCalls = types.length === 0 && survey.logins.some(({ client }) => client === login);
  if (isLeftToCalls || !lacksTokens(flow, bySource, login)) return undefined;
  if (types.includes('id_token')) {
    // An app that got no access token so far may count on there being none.
    const inOrder = readsFragmentInOrder(flow);
    if (inOrder) notes.obstacles.push(new Refusal('fragment-order', inOrder));
    for (const test of testsForAccessToken(flow))
      notes.caveats.push({ reason: 'result-changes', at: test });
    notes.obstacles.push(...fallbacksToIdToken(survey, bySource, login));
  }
  return { name: 'responseType', add: ['token', 'id_token'], fallback: types[0] ?? '' };
}

/** Requests to other hosts that send `accessToken || idToken`. */
function fallbacksToIdToken(survey: Survey, bySource: LoginsBySource, login: Login): Refusal[] {
  const takesEither = ({ route }: Delivery): boolean =>
    placesOn(route).some(
      ({ at, from: [first, second] }) =>
        is(at.path, 'LogicalExpression') &&
        first !== undefined &&
        second !== undefined &&
        carries(second.route, 'id') &&
        sourcesOn(first.route, 'access').some((source) => bySource.isFedBy(source, [login])),
    );
  const detail = 'That request sends the ID token only while there is no access token.';
  return survey.others
    .filter(({ isToTenant, deliveries }) => !isToTenant && deliveries.some(takesEither))
    .map(({ request }) => new Refusal('route-shared', request.site.path, detail));
}

/** With an audience, Auth0 puts an ID token in the fragment only if the request has a nonce. */
export function needsNonce({ survey, bySource }: Context, login: Login, notes: Notes): boolean {
  const { flow } = survey;
  const at = login.site.path;
  if (login.transform !== 'authorize-url' || audienceOf(flow, login) !== 'none') return false;
  const { isPresent, isOpen } = readSetting(flow, login.settings, 'nonce');
  const isImplicit = bySource.responseTypes(login).some((type) => type.includes('token'));
  if (isPresent || isOpen || !isImplicit) return false;

  // An SDK that parses the result rejects a nonce that it did not make.
  if (survey.logins.some(({ sdk }) => sdk) || bindingOf(at, 'crypto'))
    notes.obstacles.push(new Refusal('nonce-missing', at));
  notes.caveats.push({ reason: 'nonce-added', at });
  return true;
}
