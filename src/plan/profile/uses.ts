import type { NodePath } from '@babel/traverse';
import {
  CLAIMS_BY_SCOPE,
  JWT_DECODER,
  LEGACY_PROFILE_FIELDS,
  PROFILE_METHODS,
} from '../../auth0/protocol.js';
import { callAt, childRef, ref, type Call, type Ref } from '../../flow/ref.js';
import { child, descendants, is, isMember, parentOf, sourceOf, unique } from '../../flow/syntax.js';
import { isExternal, type External, type Value } from '../../flow/values.js';
import type { SourceFile } from '../../project/types.js';
import type { Request } from '../../trace/requests.js';
import { sourcesOn } from '../../trace/routes.js';
import { mayBeSameRun, sdkValue } from '../../trace/sdk-values.js';
import type { Survey } from '../../trace/survey.js';
import type { Source } from '../../trace/tokens.js';
import { urlsOf } from '../../trace/urls.js';

/** Where the app gets a profile that an audience reshapes. */
export type ProfileSource =
  /** An SDK method that takes a token and a callback. */
  | { readonly kind: 'method'; readonly call: Call }
  /** The app's own request to `/userinfo`. */
  | { readonly kind: 'request'; readonly request: Request }
  /** The `idTokenPayload` of the result that this call delivers. */
  | { readonly kind: 'payload'; readonly call: Call | undefined }
  /** An ID token that the app decodes, or a profile that a framework loads. */
  | { readonly kind: 'fixed' };

export interface FieldRead {
  readonly path: NodePath;
  readonly field: string;
  /** Empty when the object cannot be traced, and only its name suggests a profile. */
  readonly sources: readonly ProfileSource[];
  /** The object may also be something else, such as the Management API's answer. */
  readonly isMixed: boolean;
}

export interface ProfileUses {
  readonly loaders: readonly ProfileSource[];
  readonly reads: readonly FieldRead[];
  /** Markup or a string path names a field that goes. */
  readonly isNamedOutOfSight: boolean;
  /** The standard scopes whose claims the app reads. */
  readonly claimScopes: readonly string[];
  readonly readsSub: boolean;
}

/** How the app uses the profiles of the logins that are about to get their first audience. */
export function findProfileUses(
  survey: Survey,
  isReshaped: (source: Source) => boolean,
): ProfileUses {
  const { flow, routes, others } = survey;
  const concernsUs = (token: Ref | undefined): boolean => {
    const sources = token ? sourcesOn(routes.of(token)) : [];
    return sources.length === 0 || sources.some(isReshaped);
  };
  const methods = PROFILE_METHODS.flatMap((name) => flow.names.find('call', name))
    .map((path) => callAt(ref(path)))
    .filter(
      ({ site, args }) =>
        flow.externals(childRef(site, 'callee')).some(sdkValue) &&
        args.length > 0 &&
        concernsUs(args[0]),
    );
  const requests = others
    .filter(
      ({ request, deliveries }) =>
        !request.isElsewhere &&
        urlsOf(flow, request.url).some((url) => /\/(?:userinfo|tokeninfo)\b/.test(url)) &&
        concernsUs(deliveries[0]?.token),
    )
    .map(({ request }) => request);

  const sourceOfValue = (value: External): ProfileSource | undefined => {
    const calls = value.calls;
    const method = methods.find(({ site }) => calls.some((call) => call.site.path === site.path));
    if (method) return /<0>$/.test(value.signature) ? undefined : { kind: 'method', call: method };
    const request = requests.find(({ site, responders }) =>
      calls.some((call) =>
        call.site.path === site.path
          ? mayBeSameRun(call.site, site)
          : responders.includes(call.site.path),
      ),
    );
    if (request) return { kind: 'request', request };
    const fromSdk = sdkValue(value);
    if (fromSdk && isReshaped({ kind: 'sdk', value: fromSdk })) {
      if (fromSdk.rest.endsWith('.idTokenPayload')) return { kind: 'payload', call: fromSdk.call };
      if (/^<[2-4]>\._json$/.test(fromSdk.rest)) return { kind: 'fixed' };
    }
    const decoded =
      JWT_DECODER.test(value.signature) || /^(?:atob|Buffer\.from)\(\)/.test(value.signature)
        ? calls.at(-1)?.args[0]
        : undefined;
    const tokens = decoded
      ? descendants(decoded.path)
          .filter((path) => path === decoded.path || path.key === 'object')
          .map((path) => ref(path, decoded.frame))
      : [];
    const isIdToken =
      tokens.some((token) => sourcesOn(routes.of(token), 'id').some(isReshaped)) ||
      (decoded &&
        /atob|Buffer/.test(value.root) &&
        tokens.length > 0 &&
        /split\(['"]\.['"]\)/.test(sourceOf(decoded.path.getFunctionParent() ?? decoded.path)));
    return isIdToken && value.signature.endsWith('()') ? { kind: 'fixed' } : undefined;
  };

  const readsOf = (field: string): FieldRead[] =>
    flow.names.find('read', field).flatMap((path): FieldRead[] => {
      if (!isMember(path) && !is(path, 'ObjectProperty')) return [];
      const object = isMember(path) ? child(path, 'object') : parentOf(path);
      const values = flow
        .values(ref(object))
        .flatMap((value) =>
          value.kind === 'merged' ? value.sources.flatMap((source) => flow.values(source)) : value,
        )
        .filter(({ kind }) => kind !== 'primitive');
      // Through a spread, the field is the profile's though the object is not.
      const spread = flow
        .values(ref(isMember(path) ? path : child(path, 'value')))
        .filter(isExternal)
        .filter(({ signature }) => signature.endsWith(`.${field}`));
      const owners = spread.map((value): External => ({
        ...value,
        accesses: value.accesses.slice(0, -1),
        signature: value.signature.slice(0, -field.length - 1),
      }));
      const isProfile = (value: External): boolean =>
        !/\.(?:identities|\w+_metadata)\b/.test(value.signature);
      const sources = owners.filter(isProfile).flatMap((owner) => sourceOfValue(owner) ?? []);
      const isUntraced =
        values.every(({ kind }) => kind === 'unknown') &&
        /profile|user/i.test(
          sourceOf(object).replace(/^\{[^]*/, sourceOf(parentOf(object)).replace(/^[^=]*/, '')),
        );
      const isMixed =
        owners.length > sources.length ||
        values.some(
          (value) =>
            value.kind !== 'external' &&
            !(value.kind === 'object' && sourceOf(value.at.path) === '{}'),
        );
      return sources.length > 0 || isUntraced ? [{ path, field, sources, isMixed }] : [];
    });

  const mayHoldProfile = (name: string): boolean => {
    const given = flow.names.find('write', name).flatMap((target) => flow.values(ref(target)));
    const isProfile = (value: Value): boolean =>
      isExternal(value) ? sourceOfValue(value) !== undefined : value.kind !== 'primitive';
    return given.length === 0 || given.some(isProfile);
  };
  const inMarkup = (fields: readonly string[]): boolean => {
    const pattern = new RegExp(`(\\w*(?:profile|user)\\w*)\\??\\.(?:${fields.join('|')})\\b`, 'gi');
    const markupOf = ({ kind, text }: SourceFile): string =>
      kind === 'script'
        ? (text.match(/\{\{[^}]*\}\}/g) ?? []).join()
        : text.replace(/<script[^]*?<\/script>/gi, '');
    const files = unique(fields.flatMap((field) => flow.app.search(`.${field}`)));
    return files.some((file) =>
      [...markupOf(file).matchAll(pattern)].some(([, name = '']) => mayHoldProfile(name)),
    );
  };
  const loaders: ProfileSource[] = [
    ...methods.map((call) => ({ kind: 'method', call }) as const),
    ...requests.map((request) => ({ kind: 'request', request }) as const),
  ];
  const isLoaded = ({ sources }: FieldRead): boolean =>
    sources.length === 0 || sources.some(({ kind }) => kind === 'method' || kind === 'request');
  const asPath = /\bget\([^,()]+,\s*\[?['"](?:\w+\.)*(?:user_metadata|app_metadata|identities)\b/;
  return {
    loaders,
    reads: LEGACY_PROFILE_FIELDS.flatMap(readsOf).filter(
      (read) => !fallsBackOnSub(read) && (read.sources.length > 0 || loaders.length > 0),
    ),
    isNamedOutOfSight:
      loaders.length > 0 && (inMarkup(LEGACY_PROFILE_FIELDS) || flow.app.search(asPath).length > 0),
    claimScopes:
      loaders.length === 0
        ? []
        : Object.entries(CLAIMS_BY_SCOPE)
            .filter(
              ([, claims]) =>
                inMarkup(claims) || claims.some((claim) => readsOf(claim).some(isLoaded)),
            )
            .map(([scope]) => scope),
    readsSub:
      requests.length > 0 &&
      readsOf('sub').some(({ sources }) => sources.some(({ kind }) => kind === 'request')),
  };
}

function fallsBackOnSub({ path, field }: FieldRead): boolean {
  const choice = path.findParent(
    (parent) => is(parent, 'LogicalExpression', 'ConditionalExpression') || parent.isStatement(),
  );
  return field === 'user_id' && choice?.isExpression() === true && /\.sub\b/.test(sourceOf(choice));
}
