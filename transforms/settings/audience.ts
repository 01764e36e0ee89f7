import type { NodePath } from '../../src/ast/path.js';
import { API_PATH } from '../../src/auth0/protocol.js';
import { tight, type Piece } from '../../src/edit/code/print.js';
import { meansTheSameAt } from '../../src/edit/code/reach.js';
import { HOLE } from '../../src/flow/values.js';
import {
  domainUrls,
  domainVariable,
  givenDomainFor,
  type AudienceOptions,
} from '../../src/plan/logins/audience.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { scriptOf } from '../../src/project/script.js';
import { contains, is, parentOf, sourceOf } from '../../src/syntax/nodes.js';
import { clientOf, type Login } from '../../src/trace/logins.js';
import { hostOf } from '../../src/trace/urls.js';
import { urlAt } from './origin.js';
import { isName, spreadSource } from './ownership.js';

/** The Management API's audience, from the login's own domain expression. */
export function audienceAt(
  rewrite: Rewrite,
  login: Login,
  target: NodePath,
  options: AudienceOptions = rewrite.options,
): Piece[] {
  const { flow } = rewrite;
  const given = givenDomainFor(flow, login, options);
  if (given !== undefined) return [`https://${given}${API_PATH}`];

  const urls = domainUrls(flow, login);
  const hosts = urls.map(hostOf).filter(Boolean);
  if (hosts.length === 0 || hosts.some((host) => host.endsWith(HOLE)))
    rewrite.caveat('domain-assumed', (login.domain[0] ?? login.site).path);
  const variable = domainVariable(login);
  const code =
    variable === undefined ? domainInOptions(clientOf(login), target) : `process.env.${variable}`;
  if (code === undefined) return urlAt(rewrite, login.domain, API_PATH, target);

  const isUrl =
    /(?:URL|ISSUER|\.issuer|\.authority)$/.test(code) || urls.some((url) => url.includes('://'));
  const hasSlash = urls.some((url) => url.endsWith('/'));
  return [isUrl ? '' : 'https://', tight(code), API_PATH.slice(hasSlash ? 1 : 0)];
}

/** `config.domain`, for a client that is given `config` whole or spread: its value may differ by deployment. */
export function domainInOptions(
  { sdk, settings, domain: [domain] }: Login,
  target: NodePath,
): string | undefined {
  const options =
    sdk && settings.kind === 'options' ? settings.call.args[sdk.domain.argument]?.path : undefined;
  const [key, ...deeper] = sdk?.domain.path ?? [];
  // Such a library is given an endpoint, which has a path after the domain.
  if (deeper.length > 0 || sdk?.discovers) return undefined;
  if (!options || key === undefined || domain?.path.key !== 'value') return undefined;
  const owner = parentOf(parentOf(domain.path));
  if (contains(options, owner) || contains(owner, target) || scriptOf(target).file.kind === 'json')
    return undefined;
  const base = is(options, 'ObjectExpression', 'JSXOpeningElement')
    ? spreadSource(options)
    : options;
  return base && isName(base) && meansTheSameAt(base, target)
    ? `${sourceOf(base)}.${key}`
    : undefined;
}
