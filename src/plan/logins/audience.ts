import type { NodePath } from '@babel/traverse';
import { API_PATH, PLACEHOLDER, TENANT_HOST } from '../../auth0/protocol.js';
import type { Flow } from '../../flow/flow.js';
import { is } from '../../flow/syntax.js';
import { HOLE } from '../../flow/values.js';
import { effectiveSetting, type Login } from '../../trace/logins.js';
import { hostOf, urlsOf } from '../../trace/urls.js';
import { tight, type Piece } from '../code/print.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from '../tokens/context.js';
import { originAt } from './origin.js';

/**
 * - `replaceable`: only `/userinfo`, which every token with `openid` has anyway.
 * - `unseen`: set, or perhaps set, to something that the code does not show.
 */
export type Audience = 'none' | 'replaceable' | 'management' | 'other' | 'unseen' | 'several';

export interface AudienceOptions {
  readonly tenantDomain: string | undefined;
}

export function audienceOf(flow: Flow, login: Login): Audience {
  const { strings, refs, isOpen } = effectiveSetting(flow, login, 'audience');
  const isList = refs.some((at) =>
    flow
      .values(at)
      .some((value) => value.kind === 'object' && is(value.at.path, 'ArrayExpression')),
  );
  const isRepeated = login.settings.kind === 'text' && strings.length > 1;
  if (isList || isRepeated || strings.some((text) => /\S[\s,]+\S/.test(text))) return 'several';
  const variable = login.sdk?.audienceVariable;
  const kinds = [
    ...strings,
    ...(variable === undefined || strings.length > 0 ? [] : flow.app.environment(variable)),
  ].map(kindOf);
  if (kinds.includes('other')) return 'other';
  if (kinds.includes('unseen') || isOpen) return 'unseen';
  return kinds.includes('replaceable') ? 'replaceable' : (kinds[0] ?? 'none');
}

function kindOf(audience: string): Audience {
  if (audience === '') return 'none';
  if (/\/api\/v2\/?$/.test(audience) && !isAnotherHost(audience)) return 'management';
  if (/\/userinfo\/?$/.test(audience)) return 'replaceable';
  return audience.includes(HOLE) || /[#$]\{|<%|\{\{/.test(audience) ? 'unseen' : 'other';
}

function isAnotherHost(url: string): boolean {
  const host = hostOf(url);
  return !host.includes(HOLE) && !TENANT_HOST.test(host) && !PLACEHOLDER.test(host);
}

/** Whether the Management API's audience can go on this login without displacing another. */
export function takesManagementAudience(audience: Audience): boolean {
  return audience === 'none' || audience === 'replaceable' || audience === 'management';
}

/** The Management API's audience, from the login's own domain expression. */
export function audienceAt(
  rewrite: Rewrite,
  login: Login,
  target: NodePath,
  { tenantDomain }: AudienceOptions,
): Piece[] {
  const { flow } = rewrite;
  const urls = urlsOf(flow, login.domain);
  const variable = login.domain.length === 0 ? login.sdk?.domainVariable : undefined;
  const hosts = (variable === undefined ? urls : flow.app.environment(variable))
    .map(hostOf)
    .filter((host) => host !== '');
  const isTenants = hosts.length > 0 && hosts.every((host) => TENANT_HOST.test(host));
  if (tenantDomain !== undefined && !isTenants) return [`https://${tenantDomain}${API_PATH}`];
  if (hosts.some(isAnotherHost))
    throw new Refusal('custom-domain', login.domain[0]?.path ?? login.site.path);
  if (hosts.length === 0 || hosts.some((host) => host.endsWith(HOLE)))
    rewrite.caveat('domain-assumed', login.domain[0]?.path ?? login.site.path);

  if (variable === undefined) return [...originAt(rewrite, login.domain, target), API_PATH];
  const fromEnvironment = tight(`process.env.${variable}`);
  const endsWithSlash = flow.app.environment(variable).some((value) => value.endsWith('/'));
  return [
    /URL$/.test(variable) ? '' : 'https://',
    fromEnvironment,
    API_PATH.slice(endsWithSlash ? 1 : 0),
  ];
}
