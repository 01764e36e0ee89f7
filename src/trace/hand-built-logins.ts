import type { NodePath } from '@babel/traverse';
import { USER_GRANT } from '../auth0/protocol.js';
import { isBag } from '../flow/entries.js';
import type { Flow } from '../flow/flow.js';
import { holdersOf } from '../flow/forward.js';
import { findIn } from '../flow/name-index.js';
import { callAt, receiverRef, ref, type Ref } from '../flow/ref.js';
import {
  calleeName,
  child,
  descendants,
  enclosingFunction,
  is,
  isCall,
  isConcatenation,
  keyOf,
  operatorOf,
  parentOf,
  receiverOf,
  sourceOf,
  startOf,
  unique,
} from '../flow/syntax.js';
import { literalText } from '../flow/text.js';
import { render } from '../flow/values.js';
import { bindingOf, writesOf } from '../flow/variables.js';
import { scriptOf } from '../project/script.js';
import type { Script } from '../project/types.js';
import type { Login } from './logins.js';
import type { Request } from './requests.js';
import { readSetting, settingsIn, type Settings } from './settings.js';
import { urlsOf } from './urls.js';

/**
 * - `user`: signs a user in.
 * - `machine`: `client_credentials`, which involves no user.
 * - `continuation`: the code exchange or a refresh, whose audience was fixed by an earlier login.
 */
export type GrantKind = 'user' | 'machine' | 'continuation';

export interface Grant {
  readonly request: Request;
  readonly kind: GrantKind;
  readonly login: Login | undefined;
  readonly isRefresh?: boolean;
}

const AUTHORIZE_URL = /^(?:https?:)?(?:\/\/)?[^/]+\/authorize\/?(?:[?\s\u{FFFC}]|$)/u;

/** The app's own requests to `/oauth/token` and `/oauth/ro`. */
export function findGrants(flow: Flow, requests: readonly Request[]): Grant[] {
  return requests
    .filter(({ isElsewhere }) => !isElsewhere)
    .flatMap((request): Grant[] => {
      const [endpoint] = urlsOf(flow, request.url).flatMap(
        (url) => /\/oauth\/(token|ro)\/?(?:\?|$)/.exec(url.trim())?.[1] ?? [],
      );
      const settings =
        endpoint === undefined
          ? undefined
          : request.body.map((body) => settingsIn(flow, [body])).find(Boolean);
      if (!settings) return [];
      const types = readSetting(flow, settings, 'grant_type').strings;
      const hasPassword = readSetting(flow, settings, 'password').isPresent;
      if (endpoint === 'ro' || hasPassword || types.some((type) => USER_GRANT.test(type))) {
        const { site, url: domain } = request;
        const login: Login = {
          site,
          transform: 'token-endpoint',
          settings,
          delivery: 'direct',
          domain,
          usesResourceOwner: endpoint === 'ro',
        };
        return [{ request, kind: 'user', login }];
      }
      const continues = types.some((type) => /authorization_code|refresh_token/.test(type));
      return [
        {
          request,
          kind: continues ? 'continuation' : 'machine',
          login: undefined,
          isRefresh: types.includes('refresh_token'),
        },
      ];
    });
}

/** Hand-built `/authorize` URLs, found by the `response_type` that each must have. */
export function findAuthorizeUrls(flow: Flow): Login[] {
  const endpoints = flow.names
    .scripts('/authorize')
    .flatMap((script) => spelling(script, '/authorize').map(wholeString));
  const urls = endpoints.filter((url) =>
    urlsOf(flow, [ref(url)]).some((text) => AUTHORIZE_URL.test(text)),
  );
  if (urls.length === 0) return [];
  return flow.names.scripts('response_type').flatMap((script) =>
    parameterSets(flow, script).flatMap(({ path, settings }): Login[] => {
      const url = endpointFor(flow, path, urls);
      return url
        ? [
            {
              site: ref(path),
              transform: 'authorize-url',
              settings,
              delivery: 'redirect',
              domain: [ref(url)],
            },
          ]
        : [];
    }),
  );
}

function spelling(script: Script, text: string): NodePath[] {
  return descendants(script.program).filter(
    (path) =>
      is(path, 'StringLiteral', 'TemplateElement') &&
      path.key !== 'key' &&
      render(literalText(path)).includes(text),
  );
}

/** The largest expression that a piece of a string is joined into. */
export function wholeString(piece: NodePath): NodePath {
  const parent = parentOf(piece);
  if (isConcatenation(parent)) return wholeString(parent);
  const join = parentOf(parentOf(parent));
  return is(parent, 'ArrayExpression') && calleeName(join) === 'join' ? wholeString(join) : piece;
}

/** For a string that grows by `+=`, the last of its additions. */
function completedString(piece: NodePath): NodePath {
  const whole = wholeString(piece);
  const holder = parentOf(whole);
  const target =
    whole.key === 'init'
      ? child(holder, 'id')
      : whole.key === 'right'
        ? child(holder, 'left')
        : undefined;
  const binding = target?.node && bindingOf(target);
  const additions = binding
    ? writesOf(binding).filter((write) => operatorOf(parentOf(write)) === '+=')
    : [];
  return additions.at(-1) ?? whole;
}

function parameterSets(flow: Flow, script: Script): { path: NodePath; settings: Settings }[] {
  const strings = unique(spelling(script, 'response_type=').map(completedString)).flatMap(
    (path) => {
      const settings = settingsIn(flow, [ref(path)]);
      return settings?.kind === 'text' ? { path, settings } : [];
    },
  );
  const objects = findIn(script, 'definition', 'response_type')
    .map(parentOf)
    .filter((object) => keyOf(parentOf(object)) !== 'authorizationParams')
    .map((object) => {
      const holder = ref(
        calleeName(parentOf(object)) === 'URLSearchParams' ? parentOf(object) : object,
      );
      return { path: object, settings: { kind: 'entries', bag: holder } as const };
    });
  const setters = ['set', 'append']
    .flatMap((method) => findIn(script, 'call', method))
    .map((path) => callAt(ref(path)));
  const bags = setters
    .filter(({ args }) => flow.strings(args[0]).includes('response_type'))
    .flatMap(({ site }): { path: NodePath; settings: Settings }[] => {
      const bag = receiverRef(site);
      if (!bag) return [];
      if (flow.values(bag).some(isBag))
        return [{ path: site.path, settings: { kind: 'entries', bag } }];
      const calls = setters.filter((other) => isSameReceiver(other.site, site));
      return [{ path: site.path, settings: { kind: 'setters', calls } }];
    });
  return [...strings, ...objects, ...bags];
}

function isSameReceiver(a: Ref, b: Ref): boolean {
  const [ofA, ofB] = [a, b].map(({ path }) => sourceOf(receiverOf(path) ?? path));
  return ofA === ofB && enclosingFunction(a.path) === enclosingFunction(b.path);
}

/** The `/authorize` URL that some parameters are joined to. */
function endpointFor(
  flow: Flow,
  parameters: NodePath,
  urls: readonly NodePath[],
): NodePath | undefined {
  const own = flow.strings(ref(parameters)).filter((text) => /^[^?=]*\/[^?=]*\?/.test(text));
  if (own.length > 0) return own.some((text) => AUTHORIZE_URL.test(text)) ? parameters : undefined;
  const near = [parameters, ...holdersOf(flow, parameters)].map((path) =>
    isCall(parentOf(path)) ? parentOf(path) : path,
  );
  const inFunction = urls.filter((url) =>
    near.some(
      (path) =>
        scriptOf(path) === scriptOf(url) && enclosingFunction(path) === enclosingFunction(url),
    ),
  );
  const inFile = urls.filter(
    (url) => scriptOf(url) === scriptOf(parameters) && !enclosingFunction(url),
  );
  const distance = (url: NodePath): number => Math.abs(startOf(url) - startOf(parameters));
  return (inFunction.length > 0 ? inFunction : inFile).sort((a, b) => distance(a) - distance(b))[0];
}
