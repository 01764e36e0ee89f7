import type { PackageClue } from '../project/types.js';

export type LoginTransform =
  'web-auth-config' | 'lock-config' | 'sdk-config' | 'token-endpoint' | 'authorize-url';

/** Where a call keeps the settings that a migration touches: an argument, then keys within it. */
export interface Layout {
  readonly argument: number;
  readonly audience?: readonly string[];
  /** A second place that the SDK reads the audience from. */
  readonly otherAudience?: readonly string[];
  readonly scope?: readonly string[];
  readonly responseType?: readonly string[];
}

/**
 * - `redirect`: the tokens arrive on a later page load, wherever the app parses them.
 * - `direct`: they are this call's own result.
 * - `none`: the call only changes the settings of the client's own login.
 */
export type Delivery = 'redirect' | 'direct' | 'none';

export interface LoginMethod {
  /** Members from the client to the method. */
  readonly path: string;
  readonly layout: Layout;
  readonly delivery: Delivery;
  /** It posts to `/oauth/token`, which has no response type. */
  readonly isGrant?: boolean;
  /** It gets a token for a client that has already signed in. */
  readonly isSilent?: boolean;
  /** The versions in which it loses the audience, because it uses `/oauth/ro` or forgets it. */
  readonly dropsAudience?: string;
}

/** What holds for a range of an SDK's versions. */
export interface Release {
  readonly versions: string;
  /** Absent when the release cannot ask for an audience. */
  readonly layout?: Layout;
  readonly methods?: readonly LoginMethod[];
  /** What the SDK asks for when given no scope, which a new scope must spell out. */
  readonly defaultScope?: string;
  /** Set when the SDK's default returns no ID token once there is an audience. */
  readonly needsResponseType?: boolean;
  /** A top-level option that must be true before an audience is accepted. */
  readonly conformanceFlag?: string;
  readonly isUnsupported?: boolean;
  /** How to get a token without a new sign-in, if it can. */
  readonly silentMethod?: string;
}

export interface LoginSdk {
  readonly name: string;
  readonly transform: LoginTransform;
  readonly package: PackageClue;
  /** The signature of the function that configures it. */
  readonly create: RegExp;
  /** The signature of the client, where that is not the result of `create`. */
  readonly handle?: RegExp;
  readonly domain: { readonly argument: number; readonly path: readonly string[] };
  /** The variable that holds the domain when the options do not. */
  readonly domainVariable?: string;
  /** Oldest first. The last is assumed when the project does not show a version. */
  readonly releases: readonly Release[];
  /** What to move to when a release is too old. */
  readonly upgrade?: string;
  /** The client itself shows a form and signs in, whatever methods are called. */
  readonly signsInItself?: boolean;
  /** Its scopes add to the client's instead of replacing them. */
  readonly addsScopes?: boolean;
  /** Every login is OIDC-conformant already, so an audience changes no profile. */
  readonly isConformant?: boolean;
  /** The end of the signature of an ID token that is passed by position. */
  readonly positionalIdToken?: RegExp;
  readonly positionalAccessToken?: RegExp;
  /** Members from the object that has the ID token to the access token, if not the usual one. */
  readonly accessTokenMember?: string;
  /** An environment variable through which the audience may be set out of sight. */
  readonly audienceVariable?: string;
}
