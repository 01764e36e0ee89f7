import type { NodePath } from '../../ast/path.js';
import {
  BASE64_DECODER,
  ID_TOKEN_MEMBERS,
  JWT_DECODER,
  OTHER_CLAIMS,
  PROFILE_METHODS,
} from '../../auth0/protocol.js';
import { MAY_DECODE, MENTIONS_BASE64_DECODER, MENTIONS_JWT_DECODER } from '../../auth0/signs.js';
import { ANYWHERE, joinReaches, type Reach } from '../../flow/forward/uses.js';
import { callAt, ref, type Call, type Ref } from '../../flow/ref.js';
import type { External } from '../../flow/values.js';
import { bindingOf } from '../../flow/variables.js';
import type { Request } from '../../http/types.js';
import { lazy } from '../../project/memo.js';
import {
  calleeName,
  child,
  descendants,
  enclosingFunction,
  isFunction,
  keyOf,
  parentOf,
  sourceOf,
} from '../../syntax/nodes.js';
import { callsInScript } from '../../syntax/script-index.js';
import type { Login } from '../logins.js';
import { callsOfMethod, libraryCallees } from '../method-calls.js';
import { callbackParameters } from '../results.js';
import { sourcesOn } from '../routes.js';
import { reachOfClients } from '../sdk-logins.js';
import { sdkValue } from '../sdk-values.js';
import type { Survey } from '../survey.js';
import { isResponseTo, type Source } from '../tokens.js';
import { urlsOf } from '../urls.js';

/** Where the app gets a profile that an audience reshapes. */
export type ProfileSource =
  /** An SDK method that takes a token and a callback. */
  | { readonly kind: 'method'; readonly call: Call }
  /** The app's own request to `/userinfo`. */
  | { readonly kind: 'request'; readonly request: Request }
  /** The `idTokenPayload` of the result that this call delivers. */
  | { readonly kind: 'payload'; readonly call: Call | undefined }
  /** An ID token that the app decodes. */
  | { readonly kind: 'decoded' }
  /** What an SDK loads from `/userinfo` by itself: the claims, or its own form of them. */
  | { readonly kind: 'sdk'; readonly isNormalised: boolean };

/** Without an audience, `/userinfo` gives the whole user whatever the scope. An ID token does not. */
export const isFromUserInfo = ({ kind }: ProfileSource): boolean =>
  kind !== 'payload' && kind !== 'decoded';

const PROFILE_URL = /\/(?:userinfo|tokeninfo)\b/;
const OPENS_ID_TOKEN = new RegExp(`idTokenPayload|${MENTIONS_BASE64_DECODER.source}`);
const SPLITS_JWT = /split\(['"]\.['"]\)/;

/** The places where an app gets the profiles of the logins that are about to get their first audience. */
export class ProfileSources {
  readonly methods: readonly Call[];
  readonly requests: readonly Request[];

  constructor(
    private readonly survey: Survey,
    private readonly logins: readonly Login[],
    private readonly isReshaped: (source: Source) => boolean,
  ) {
    const { flow, others } = survey;
    const clients = reachOfClients(flow, survey.logins);
    this.methods = PROFILE_METHODS.flatMap((name) => callsOfMethod(flow, name, () => clients))
      .map((path) => callAt(ref(path)))
      .filter(
        ({ site, args }) =>
          args.length > 0 && libraryCallees(flow, site.path, clients).some(sdkValue),
      )
      .filter(({ args }) => this.mayBeReshaped(args[0]));
    this.requests = others
      .filter(
        ({ request }) =>
          !request.isElsewhere && urlsOf(flow, request.url).some((url) => PROFILE_URL.test(url)),
      )
      .filter(({ deliveries }) => this.mayBeReshaped(deliveries[0]?.token))
      .map(({ request }) => request);
  }

  /** How far the profiles get. No other file can read one, unless that is incomplete. */
  readonly reach = lazy((): Reach => {
    const { flow, reachOfResults } = this.survey;
    const { logins } = this;
    if (this.requests.length > 0 || logins.some(({ sdk }) => sdk?.loadedProfile)) return ANYWHERE;
    const loaded = this.methods.flatMap(({ site }) => [
      site.path,
      ...callbackParameters(flow, site.path),
    ]);
    const hasPayload = flow.app.search('idTokenPayload').length > 0;
    const tokens = joinReaches(Object.keys(ID_TOKEN_MEMBERS).map(reachOfResults));
    const decoding = tokens.isComplete
      ? [...tokens.files].filter(({ text }) => MAY_DECODE.test(text))
      : flow.app
          .search(MAY_DECODE)
          .filter(
            (file) =>
              MENTIONS_JWT_DECODER.test(file.text) ||
              SPLITS_JWT.test(file.text) ||
              tokens.files.has(file),
          );
    const decoded = flow.names
      .parseAll(decoding.filter(flow.names.isLive))
      .flatMap(callsInScript)
      .filter(
        (call) => mayDecode(call) || /^(?:atob|from|fromBase64)$/.test(calleeName(call) ?? ''),
      )
      .filter(
        (call) =>
          flow.tryAt(call, () =>
            flow.externals(ref(call)).some((value) => this.isDecodedIdToken(value)),
          ) ?? true,
      );
    return joinReaches([
      flow.reachOf([...loaded, ...decoded]),
      ...(hasPayload ? [reachOfResults('idTokenPayload')] : []),
    ]);
  });

  /** The source of a value, if it is such a profile. */
  of(value: External): ProfileSource | undefined {
    const method = this.methods.find(({ site }) =>
      value.calls.some((call) => call.site.path === site.path),
    );
    const isError = value.signature.endsWith('<0>');
    if (method) return isError ? undefined : { kind: 'method', call: method };
    const request = this.requests.find((one) => isResponseTo(value, one));
    if (request) return { kind: 'request', request };
    return this.fromSdk(value) ?? (this.isDecodedIdToken(value) ? { kind: 'decoded' } : undefined);
  }

  /** Whether the app surely takes no profile from an ID token, nor from an SDK that loads it. */
  areAllFromUserInfo(): boolean {
    const { flow } = this.survey;
    const { logins } = this;
    if (logins.some(({ sdk }) => sdk?.loadedProfile) || flow.app.search(OPENS_ID_TOKEN).length > 0)
      return false;
    return flow.names
      .scripts(MENTIONS_JWT_DECODER)
      .flatMap(callsInScript)
      .filter(mayDecode)
      .every(onlyChecksClaims);
  }

  private mayBeReshaped(token: Ref | undefined): boolean {
    const sources = token ? sourcesOn(this.survey.routes.of(token)) : [];
    return sources.length === 0 || sources.some(this.isReshaped);
  }

  private fromSdk(external: External): ProfileSource | undefined {
    const value = sdkValue(external);
    if (!value || !this.isReshaped({ kind: 'sdk', value })) return undefined;
    const { sdk, rest, call } = value;
    if (rest.endsWith('.idTokenPayload')) return { kind: 'payload', call };
    if (sdk.loadedClaims?.test(rest)) return { kind: 'sdk', isNormalised: false };
    return sdk.loadedProfile?.test(rest) ? { kind: 'sdk', isNormalised: true } : undefined;
  }

  private isDecodedIdToken({ signature, calls }: External): boolean {
    const isByHand = BASE64_DECODER.test(signature);
    const input = calls.at(-1)?.args[0];
    if (!input || !signature.endsWith('()') || !(isByHand || JWT_DECODER.test(signature)))
      return false;
    // The trace does not follow a token through being cut up, so any JWT that is may be the one.
    if (isByHand && SPLITS_JWT.test(sourceOf(enclosingFunction(input.path) ?? input.path)))
      return true;
    return descendants(input.path)
      .filter((path) => path === input.path || path.key === 'object')
      .flatMap((path) => sourcesOn(this.survey.routes.of(ref(path, input.frame)), 'id'))
      .some(this.isReshaped);
  }
}

function mayDecode(call: NodePath): boolean {
  const declaration = bindingOf(child(call, 'callee'))?.path.getStatementParent();
  const isImported =
    declaration && !isFunction(declaration) && MENTIONS_JWT_DECODER.test(sourceOf(declaration));
  return isImported === true || /decode(?!URI)|verify/i.test(calleeName(call) ?? '');
}

/** `decode(token).exp`, on the spot or through a local variable. */
function onlyChecksClaims(call: NodePath): boolean {
  const variable = call.key === 'init' ? bindingOf(child(parentOf(call), 'id')) : undefined;
  const reads = variable?.scope.getFunctionParent() ? variable.referencePaths : [call];
  return reads.every(
    (read) => read.key === 'object' && OTHER_CLAIMS.includes(keyOf(parentOf(read)) ?? ''),
  );
}
