import { CONTINUING_GRANTS, USER_GRANT } from '../auth0/protocol.js';
import type { Flow } from '../flow/flow.js';
import { callAt, type Ref } from '../flow/ref.js';
import { isCall } from '../syntax/nodes.js';
import type { Request } from '../http/types.js';
import type { Login } from './logins.js';
import { readSetting, settingsIn, type Settings } from './settings.js';
import { urlsOf } from './urls.js';

type Continuation = keyof typeof CONTINUING_GRANTS;

/**
 * - `user`: signs a user in.
 * - `machine`: `client_credentials`, which involves no user.
 * - `unseen`: its type cannot be seen, or is none that Auth0 documents.
 * - The others go on from an earlier login, which fixed the audience.
 */
export type GrantKind = 'user' | 'machine' | 'unseen' | Continuation;

export interface Grant {
  readonly request: Request;
  readonly kind: GrantKind;
  readonly settings: Settings;
  readonly login: Login | undefined;
}

const GRANT_URL = /\/oauth\/(token|ro|device\/code)\/?(?:\?|$)/;

/** The app's own requests for tokens, and for the device code that leads to some. */
export function findGrants(flow: Flow, requests: readonly Request[]): Grant[] {
  return requests.flatMap((request) => (request.isElsewhere ? [] : (grantOf(flow, request) ?? [])));
}

function grantOf(flow: Flow, request: Request): Grant | undefined {
  const [endpoint] = urlsOf(flow, request.url).flatMap(
    (url) => GRANT_URL.exec(url.trim())?.[1] ?? [],
  );
  if (endpoint === undefined) return undefined;
  const settings = request.body
    .map((body) => settingsIn(flow, [body]) ?? beforeEncoding(flow, body))
    .find(Boolean);
  if (!settings) return undefined;
  const kind = endpoint === 'token' ? kindOf(flow, settings) : 'user';
  if (kind !== 'user') return { request, kind, settings, login: undefined };
  const login: Login = {
    site: request.site,
    transform: 'token-endpoint',
    settings,
    delivery: endpoint === 'device/code' ? 'device' : 'direct',
    domain: request.url,
    usesResourceOwner: endpoint === 'ro',
  };
  return { request, kind, settings, login };
}

/** `encode({ grant_type, … })`, where the app writes a form with a function of its own. */
function beforeEncoding(flow: Flow, body: Ref): Settings | undefined {
  const [fields, ...others] = isCall(body.path) ? callAt(body).args : [];
  const settings = fields && others.length === 0 ? settingsIn(flow, [fields]) : undefined;
  return settings && readSetting(flow, settings, 'grant_type').isPresent ? settings : undefined;
}

function kindOf(flow: Flow, settings: Settings): GrantKind {
  const types = readSetting(flow, settings, 'grant_type').strings;
  const mayBe = (pattern: RegExp): boolean => types.some((type) => pattern.test(type));
  if (mayBe(USER_GRANT)) return 'user';
  const continuations = Object.keys(CONTINUING_GRANTS) as Continuation[];
  const continuation = continuations.find((kind) => mayBe(CONTINUING_GRANTS[kind]));
  if (continuation) return continuation;
  if (mayBe(/^client_credentials$/)) return 'machine';
  return readSetting(flow, settings, 'password').isPresent ? 'user' : 'unseen';
}
