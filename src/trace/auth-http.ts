import type { NodePath } from '@babel/traverse';
import lessThan from 'semver/functions/lt.js';
import type { Flow } from '../flow/flow.js';
import { callAt, ref, type Ref } from '../flow/ref.js';
import { is } from '../flow/syntax.js';
import { storageAccesses, type StorageAccess } from '../flow/storage.js';
import { scriptOf } from '../project/script.js';
import type { Credential } from './credentials.js';
import type { Request } from './requests.js';

/** How angular2-jwt's `AuthHttp` is told where the token is. */
export interface AuthHttpSetup {
  /** The object given to `provideAuth` or `AuthConfig`. */
  readonly config: Ref | undefined;
  /** The writes of the `localStorage` key that it reads, when it has no `tokenGetter`. */
  readonly stored: readonly StorageAccess[];
}

const RENAMED_DEFAULT_KEY_IN = '0.2.2';

export function authHttpCredentials(flow: Flow, { sender, site }: Request): Credential[] {
  const config = configOf(flow, sender && sender.calls[0]?.args[0]);
  const getters = config
    ? flow.propertyRefs(config, 'tokenGetter').flatMap((getter) => flow.results(getter))
    : [];
  if (getters.length > 0) {
    return getters.map(({ from }) => ({
      token: from,
      hook: { kind: 'auth-http', setup: { config, stored: [] } },
    }));
  }
  const named = config
    ? flow.propertyRefs(config, 'tokenName').flatMap((name) => flow.strings(name))
    : [];
  const keys = named.length > 0 ? named : [defaultKey(flow, site.path)];
  const stored = storageAccesses(flow).filter(
    ({ area, key }) => area.name === 'localStorage' && keys.includes(key),
  );
  return stored.flatMap(({ value }) =>
    value ? { token: value, hook: { kind: 'auth-http', setup: { config, stored } } } : [],
  );
}

function defaultKey(flow: Flow, at: NodePath): string {
  const version = flow.app.version({ names: ['angular2-jwt'] }, scriptOf(at).file)?.highest;
  return version !== undefined && lessThan(version, RENAMED_DEFAULT_KEY_IN) ? 'id_token' : 'token';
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
