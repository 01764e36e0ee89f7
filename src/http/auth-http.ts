import type { NodePath } from '../ast/path.js';
import type { Flow } from '../flow/flow.js';
import { callAt, ref, type Ref } from '../flow/ref.js';
import { LOCAL_STORAGE } from '../flow/storage-areas.js';
import { accessesOfKey } from '../flow/storage.js';
import { isSince } from '../flow/versions.js';
import { is } from '../syntax/nodes.js';
import { optionRefs } from './options.js';
import type { AuthHttpHook, Credential, Request } from './types.js';

const RENAMED_DEFAULT_KEY_IN = '0.2.2';

/** What angular2-jwt's `AuthHttp` sends. It overwrites any header that the request has. */
export function authHttpCredentials(flow: Flow, { sender, site }: Request): Credential[] {
  const config = configOf(flow, sender?.calls[0]?.args[0]);
  const option = (key: string): Ref[] => optionRefs(flow, config ? [config] : [], [key]);

  const returned = option('tokenGetter').flatMap((getter) => flow.results(getter));
  if (returned.length > 0) {
    const hook: AuthHttpHook = { kind: 'auth-http', config, stored: [] };
    return returned.map(({ from }) => ({ token: from, hook }));
  }
  const named = option('tokenName').flatMap((name) => flow.strings(name));
  const keys = named.length > 0 ? named : defaultKeys(flow, site.path);
  const stored = keys
    .flatMap((key) => accessesOfKey(flow, { area: LOCAL_STORAGE, key }))
    .filter(({ area }) => area === LOCAL_STORAGE);

  const hook: AuthHttpHook = { kind: 'auth-http', config, stored };
  return stored.flatMap(({ value }) => (value ? { token: value, hook } : []));
}

/** Where the version is unknown, it may read either key. */
function defaultKeys({ app }: Flow, at: NodePath): string[] {
  const isRenamed = isSince(app, 'angular2-jwt', RENAMED_DEFAULT_KEY_IN, at);
  return isRenamed === undefined ? ['token', 'id_token'] : [isRenamed ? 'token' : 'id_token'];
}

/** The instance's own configuration, or else the one that the app provides for injection. */
function configOf(flow: Flow, own: Ref | undefined): Ref | undefined {
  if (own) return flow.externals(own).flatMap((config) => config.calls[0]?.args[0] ?? [])[0];
  const [provided] = ['provideAuth', 'AuthConfig']
    .flatMap((name) => flow.names.find('call', name))
    .filter((call) => !call.findParent((parent) => is(parent, 'ClassBody')))
    .flatMap((call) => callAt(ref(call)).args);
  return provided;
}
