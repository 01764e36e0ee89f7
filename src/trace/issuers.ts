import { MENTIONS_AUTH0 } from '../auth0/signs.js';
import type { Flow } from '../flow/flow.js';
import type { Ref } from '../flow/ref.js';
import { concatenate } from '../flow/text.js';
import { HOLE } from '../flow/values.js';
import { hostOf, hostsOf, urlsOf } from './urls.js';

/** Whether a generic library's issuer may be an Auth0 tenant, on its own domain or a custom one. */
export function mayBeTenant(flow: Flow, issuer: readonly Ref[]): boolean {
  const { app } = flow;
  if (hostsOf(flow, issuer, { domains: [], givenDomain: undefined }).includes('tenant'))
    return true;
  return (
    app.search(MENTIONS_AUTH0).length > 0 &&
    urlsOf(flow, issuer).some((url) => app.search(`${hostOf(url)}/api/v2/`).length > 0)
  );
}

/** Whether two URLs have the same host: by its spelling, or by the setting that gives it. */
export function isSameHost(flow: Flow, a: readonly Ref[], b: readonly Ref[]): boolean {
  const hosts = (url: readonly Ref[]): string[] => {
    const spelled = urlsOf(flow, url).map(hostOf);
    if (!spelled.some((host) => host.includes(HOLE))) return spelled;
    return concatenate(flow, url)
      .flatMap(({ parts }) => flow.externals(parts.find(({ hole }) => hole)?.hole))
      .map(({ signature }) => (MENTIONS_AUTH0.test(signature) ? 'auth0' : signature));
  };
  const [ofA, ofB] = [hosts(a), hosts(b)];
  return ofA.length > 0 && ofA.every((host) => ofB.includes(host));
}
