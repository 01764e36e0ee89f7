import type { Flow } from '../../flow/flow.js';
import { is } from '../../syntax/nodes.js';
import { HOLE } from '../../flow/values.js';
import { bindingOf } from '../../flow/variables.js';
import type { Login } from '../../trace/logins.js';
import { carries, placesOn, sourcesOn } from '../../trace/routes.js';
import { readSetting } from '../../trace/settings.js';
import type { Delivery } from '../../trace/survey.js';
import { tight } from '../../edit/code/print.js';
import { styleAt } from '../../edit/code/style.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from '../rewrite.js';
import { audienceOf } from './audience.js';
import { wordsOf, type SettingChange } from './changes.js';
import type { LoginsBySource } from './by-source.js';
import { readsFragmentInOrder } from './fragment-order.js';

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

export function responseTypeChanges(
  rewrite: Rewrite,
  bySource: LoginsBySource,
  login: Login,
): SettingChange[] {
  const { flow, survey } = rewrite;
  if (!hasResponseType(login)) return [];
  const types = bySource.responseTypes(login);
  if (login.sdk?.needsCodeFlow) {
    if (types.length > 0 && types.map(wordsOf).every(isCodeFlow)) return [];
    throw new Refusal('needs-code-flow', login.site.path);
  }
  if (types.some((type) => type.includes(HOLE))) {
    if (audienceOf(flow, login) === 'none') rewrite.caveat('options-may-override', login.site.path);
    return [];
  }
  const isLeftToCalls = types.length === 0 && survey.logins.some(({ client }) => client === login);
  if (isLeftToCalls || !lacksTokens(flow, bySource, login)) return [];
  if (types.includes('id_token')) refuseIfUnprepared(rewrite, bySource, login);
  return [{ name: 'responseType', add: ['token', 'id_token'], fallback: types[0] ?? '' }];
}

/** An app that got no access token so far may count on there being none. */
function refuseIfUnprepared(
  { flow, survey }: Rewrite,
  bySource: LoginsBySource,
  login: Login,
): void {
  const inOrder = readsFragmentInOrder(flow);
  if (inOrder) throw new Refusal('fragment-order', inOrder);
  const takesEither = ({ route }: Delivery): boolean =>
    placesOn(route).some(
      ({ at, from: [first, second] }) =>
        is(at.path, 'LogicalExpression') &&
        first !== undefined &&
        second !== undefined &&
        carries(second.route, 'id') &&
        sourcesOn(first.route, 'access').some((source) => bySource.isFedBy(source, [login])),
    );
  const other = survey.others.find(
    ({ isToTenant, deliveries }) => !isToTenant && deliveries.some(takesEither),
  );
  if (other) {
    const detail = 'That request sends the ID token only while there is no access token.';
    throw new Refusal('route-shared', other.request.site.path, detail);
  }
}

/** With an audience, Auth0 puts an ID token in the fragment only if the request has a nonce. */
export function nonceChanges(
  rewrite: Rewrite,
  bySource: LoginsBySource,
  login: Login,
): SettingChange[] {
  const { flow, survey } = rewrite;
  const { path } = login.site;
  if (login.transform !== 'authorize-url' || audienceOf(flow, login) !== 'none') return [];
  const { isPresent, isOpen } = readSetting(flow, login.settings, 'nonce');
  const isImplicit = bySource.responseTypes(login).some((type) => type.includes('token'));
  if (isPresent || isOpen || !isImplicit) return [];

  // An SDK that parses the result rejects a nonce that it did not make.
  if (survey.logins.some(({ sdk }) => sdk) || bindingOf(path, 'crypto'))
    throw new Refusal('nonce-missing', path);
  rewrite.caveat('nonce-added', path);
  const { quote } = styleAt(path);
  const random = `crypto.getRandomValues(new Uint32Array(4)).join(${quote}-${quote})`;
  return [{ name: 'nonce', value: () => [tight(random)] }];
}
