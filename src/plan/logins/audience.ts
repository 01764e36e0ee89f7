import { isTenantDomain, PLACEHOLDER, TENANT_HOST } from '../../auth0/protocol.js';
import type { Flow } from '../../flow/flow.js';
import type { Ref } from '../../flow/ref.js';
import { HOLE } from '../../flow/values.js';
import { unique } from '../../project/collections.js';
import { is } from '../../syntax/nodes.js';
import { clientOf, effectiveSetting, fromEnvironment, type Login } from '../../trace/logins.js';
import { hostOf, hostsOf, urlsOf } from '../../trace/urls.js';
import { Refusal } from '../refusal.js';
import { deployedHosts } from './deployments.js';

/**
 * - `replaceable`: `/userinfo`, which every token with `openid` has anyway, or the Management API's
 *   without the last slash, which Auth0 does not know.
 * - `unseen`: set, or perhaps set, to something that the code does not show.
 */
export type Audience = 'none' | 'replaceable' | 'management' | 'other' | 'unseen' | 'several';

export interface AudienceOptions {
  readonly tenantDomain: string | undefined;
  /** The hosts that the Management calls of each client go to. */
  readonly calledHosts?: ReadonlyMap<Login, readonly string[]>;
}

/** Where a login may have several kinds of audience, the first of these speaks for it. */
const BY_CAUTION: readonly Audience[] = ['several', 'other', 'unseen', 'replaceable', 'management'];

const TEMPLATE_TAG = /[#$]\{.*?\}|<%.*?%>|\{\{.*?\}\}/g;

export function audienceOf(flow: Flow, login: Login): Audience {
  const { strings, refs, isOpen } = effectiveSetting(flow, login, 'audience');
  const isRepeated = login.settings.kind === 'text' && strings.length > 1;
  if (isRepeated || refs.some((at) => isArray(flow, at))) return 'several';
  const kinds = strings.map((text) => kindOf(text.replace(TEMPLATE_TAG, HOLE)));
  // The app's own API may have a version 2 too.
  const tenant = { domains: login.domain, givenDomain: undefined };
  const mayBeOwnApi = (at: Ref): boolean =>
    flow.strings(at).some((text) => text.includes('/api/v2')) &&
    hostsOf(flow, [at], tenant).includes('unknown');
  if (isOpen || refs.some(mayBeOwnApi)) kinds.push('unseen');
  return BY_CAUTION.find((kind) => kinds.includes(kind)) ?? 'none';
}

function isArray(flow: Flow, at: Ref): boolean {
  return flow
    .values(at)
    .some((value) => value.kind === 'object' && is(value.at.path, 'ArrayExpression'));
}

function kindOf(audience: string): Audience {
  if (audience === '') return 'none';
  if (/\S[\s,]+\S/.test(audience)) return 'several';
  if (/\/userinfo\/?$/.test(audience)) return 'replaceable';
  if (/\/api\/v2\/?$/.test(audience) && !isCustomHost(audience)) {
    return audience.endsWith('/') ? 'management' : 'replaceable';
  }
  return audience.includes(HOLE) ? 'unseen' : 'other';
}

export function isCustomHost(url: string): boolean {
  const host = hostOf(url);
  const isSpelled = !host.includes(HOLE) || /\.[\w-]+\.[a-z]+$/i.test(host);
  return isSpelled && !TENANT_HOST.test(host) && !PLACEHOLDER.test(host);
}

/** Whether the Management API's audience can go on this login without displacing another. */
export function takesManagementAudience(audience: Audience): boolean {
  return audience === 'none' || audience === 'replaceable' || audience === 'management';
}

/** The variable that an SDK reads its domain from, if the options leave that out. */
export const domainVariable = ({ domain, sdk }: Login): string | undefined =>
  domain.length === 0 ? sdk?.variables?.domain : undefined;

export function domainUrls(flow: Flow, login: Login): string[] {
  return domainVariable(login) === undefined
    ? urlsOf(flow, login.domain)
    : fromEnvironment(flow, login, 'domain');
}

/** The hosts that a login may be on, in any of the app's deployments. */
export function issuerHosts(flow: Flow, login: Login): string[] {
  const deployed = login.domain.slice(0, 1).flatMap((at) => deployedHosts(flow, at));
  const shown = domainUrls(flow, login).map(hostOf).filter(Boolean);
  return unique([...shown, ...deployed]);
}

/** The tenant's domain as the user or the code gives it, where the login's own will not do. Refuses a custom domain without one. */
export function givenDomainFor(
  flow: Flow,
  login: Login,
  { tenantDomain, calledHosts }: AudienceOptions,
): string | undefined {
  const shown = domainUrls(flow, login).map(hostOf).filter(Boolean);
  const hosts = issuerHosts(flow, login);
  const tenants = hosts.filter((host) => TENANT_HOST.test(host));
  const { path } = login.domain[0] ?? login.site;
  if (tenantDomain !== undefined && (hosts.length === 0 || tenants.length < hosts.length)) {
    if (tenants.every((host) => host === tenantDomain)) return tenantDomain;
    throw new Refusal(
      'domain-out-of-reach',
      path,
      'Its deployments use several tenants, so the audience needs a setting of its own.',
    );
  }
  const custom = hosts.find(isCustomHost);
  if (custom === undefined) return undefined;
  const audiences = effectiveSetting(flow, login, 'audience').strings.map(hostOf);
  const [stated, ...others] = unique([
    ...audiences,
    ...(calledHosts?.get(clientOf(login)) ?? []),
  ]).filter((host) => !isCustomHost(host));
  // With several deployments, the code may state the tenant of only one.
  if (stated && isTenantDomain(stated) && others.length === 0 && hosts.length === 1) return stated;
  throw new Refusal(
    'custom-domain',
    path,
    shown.includes(custom) ? '' : `One deployment uses ${custom}.`,
  );
}
