import type { NodePath } from '../ast/path.js';
import { ID_TOKEN_MEMBERS, RAW_ID_TOKEN } from '../auth0/protocol.js';
import type { Ref } from '../flow/ref.js';
import { render, type External, type Value } from '../flow/values.js';
import type { Request } from '../http/types.js';
import { definitionsBehind } from '../project/http-variables.js';
import { scriptOf } from '../project/script.js';
import type { App } from '../project/types.js';
import { sourceOf } from '../syntax/nodes.js';
import type { Grant } from './grants.js';
import { mayBeSameRun, sdkValue, type SdkValue } from './sdk-values.js';

/** The event that hands out a pair of tokens. */
export type Source =
  | { readonly kind: 'sdk'; readonly value: SdkValue }
  | { readonly kind: 'grant'; readonly grant: Grant }
  /** The URL fragment, parsed by hand. */
  | { readonly kind: 'fragment' }
  /** Documentation's stand-in for a token. */
  | { readonly kind: 'placeholder'; readonly literal: NodePath };

/**
 * What a route starts with.
 * - `unaffected`: a machine's token, or a fixed one from configuration.
 * - `empty`: what a variable holds while nobody is signed in.
 */
export type Token =
  UserToken | { readonly kind: 'unaffected' | 'empty' | 'unknown' | 'over-budget' };

export interface UserToken {
  readonly kind: 'id' | 'access';
  readonly source: Source;
  /** The place holds a whole result, and the token is this member of it. */
  readonly member?: string;
}

export const ID_TOKEN_PLACEHOLDER =
  /(?<=^|[\s{<$.'"`[])(?:your[_-]?)?id[_-]?token(?=$|[\s}>'"`\]])/i;
const ACCESS_TOKEN_PLACEHOLDER = /your[_-]?mgmt[_-]?api[_-]?access[_-]?token/i;
/** Settings that are there before anyone signs in. */
const CONFIGURATION =
  /^(?:(?:process|import\.meta|Deno|Bun|Netlify)\.env|\[(?:config|nconf|dotenv|react-native-config|\$env|astro:env)\]|\[vite\]\.loadEnv\(\)|\[expo-constants\]\.(?:expoConfig|manifest)\.extra|Meteor\.settings|functions\.config)/;
/** The token endpoint's own field, in what some call answered. */
const ANSWERED_ACCESS_TOKEN = /\(\).*\.access_token$/;

/** From the `auth0` package, from the tools of Auth0's extensions, or in a Rule. */
const MACHINE_TOKEN =
  /^\[auth0\].*(?:clientCredentialsGrant|\.getAccessToken\(\))|\.getAccessTokenCached\(\)$|^auth0\.accessToken$/;

export function classify(app: App, value: Value, at: Ref, grants: readonly Grant[]): Token[] {
  switch (value.kind) {
    case 'primitive':
      return [{ kind: 'empty' }];
    case 'unknown':
      return [{ kind: value.cause === 'budget' ? 'over-budget' : 'unknown' }];
    case 'external':
      return classifyExternal(value, grants);
    case 'text': {
      const text = render(value);
      const source = { kind: 'placeholder', literal: at.path } as const;
      const behind = definitionsBehind(app, scriptOf(at.path).file, text);
      const spellings = [text, ...behind.map((definition) => definition.value)];
      if (spellings.some((each) => ID_TOKEN_PLACEHOLDER.test(each)))
        return [{ kind: 'id', source }];
      if (ACCESS_TOKEN_PLACEHOLDER.test(text)) return [{ kind: 'access', source }];
      if (behind.some((each) => each.isCode && !each.value.includes('access_token')))
        return [{ kind: 'unknown' }];
      return [{ kind: /^\s*(?:bearer)?\s*$/i.test(text) ? 'empty' : 'unaffected' }];
    }
    // A session that is an object until it is a string, or the other way round.
    case 'object':
    case 'merged':
      return [{ kind: 'empty' }];
    default:
      return [{ kind: 'unknown' }];
  }
}

function kindOfMember(signature: string): 'id' | 'access' | undefined {
  const member = /\.(\w+)$/.exec(signature)?.[1] ?? '';
  if (Object.hasOwn(ID_TOKEN_MEMBERS, member) || member === RAW_ID_TOKEN) return 'id';
  return Object.values(ID_TOKEN_MEMBERS).includes(member) ? 'access' : undefined;
}

function kindOfPosition({ sdk, rest }: SdkValue): 'id' | 'access' | undefined {
  if (sdk.positionalIdToken?.test(rest)) return 'id';
  return sdk.positionalAccessToken?.test(rest) ? 'access' : undefined;
}

function classifyExternal(value: External, grants: readonly Grant[]): Token[] {
  const { signature } = value;
  if (/\.token_?type$/i.test(signature)) return [];
  if (MACHINE_TOKEN.test(signature)) return [{ kind: 'unaffected' }];

  const fromSdk = sdkValue(value);
  const named = fromSdk?.sdk.hasOwnTokenNames ? undefined : kindOfMember(signature);
  const kind = named ?? (fromSdk && kindOfPosition(fromSdk));
  if (fromSdk)
    return [kind ? { kind, source: { kind: 'sdk', value: fromSdk } } : { kind: 'unknown' }];

  const answered = grants.filter(({ request }) => isResponseTo(value, request));
  if (kind && answered.length > 0)
    return meantBy(kind, answered).map((grant) => granted(kind, grant));
  const names = [
    signature,
    ...value.calls.flatMap(({ args }) => args.map(({ path }) => sourceOf(path))),
  ];
  const isFixed = CONFIGURATION.test(signature) && !/id_?token/i.test(names.join());
  return [{ kind: isFixed || ANSWERED_ACCESS_TOKEN.test(signature) ? 'unaffected' : 'unknown' }];
}

/**
 * One helper may ask for both a user's tokens and a machine's. Code that reads an ID token from its
 * answer means the user's; an access token cannot be shown to be the user's.
 */
function meantBy(kind: 'id' | 'access', answered: readonly Grant[]): readonly Grant[] {
  const meant = answered.filter((grant) => (grant.kind === 'machine') === (kind === 'access'));
  const isRuledOut = (grant: Grant): boolean =>
    !meant.includes(grant) &&
    meant.some(({ request }) => request.site.path === grant.request.site.path);
  return answered.filter((grant) => !isRuledOut(grant));
}

/** Only a user has an ID token, so one is never passed over, whatever its grant seems to be. */
function granted(kind: 'id' | 'access', grant: Grant): Token {
  const mayBeMachines = grant.kind === 'machine' || grant.kind === 'unseen';
  return kind === 'access' && mayBeMachines
    ? { kind: 'unaffected' }
    : { kind, source: { kind: 'grant', grant } };
}

export function isResponseTo({ calls }: External, request: Request): boolean {
  return calls.some(({ site }) =>
    site.path === request.site.path
      ? mayBeSameRun(site, request.site)
      : request.responders.includes(site.path),
  );
}

/** Equal for the ID token and the access token that arrive together. */
export function sourceId(source: Source): unknown {
  if (source.kind === 'sdk')
    return source.value.call?.site.path ?? source.value.creation?.site.path ?? source.value.sdk;
  return source.kind === 'grant' ? source.grant : source.kind;
}
