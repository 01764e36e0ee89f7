import type { PackageClue } from '../project/types.js';
import type { Successors } from './successors.js';
import type { Upgrade } from './upgrades.js';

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
  /** An option that is false for a popup. */
  readonly redirect?: readonly string[];
  /** An option that says where the login comes back to. */
  readonly callbackUrl?: readonly string[];
}

/**
 * - `redirect`: the tokens arrive on a later page load, wherever the app parses them.
 * - `direct`: they are this call's own result.
 * - `device`: the app polls for them, while the user signs in on another device.
 * - `none`: the call only changes the settings of the client's own login.
 */
export type Arrival = 'redirect' | 'direct' | 'device' | 'none';

export interface LoginMethod {
  /** Members from the client to the method. */
  readonly path: string;
  readonly layout: Layout;
  readonly delivery: Arrival;
  /** It posts to `/oauth/token`, which has no response type. */
  readonly isGrant?: boolean;
  /** It gets a token for a client that has already signed in. */
  readonly isSilent?: boolean;
  /** The versions in which it loses the audience, because it uses `/oauth/ro` or forgets it. */
  readonly dropsAudience?: string;
  /** The versions in which it posts to an endpoint that Auth0 has turned off. */
  readonly isRetiredIn?: string;
  /** A group of options that, once given, hides the client's scope even if it names none. */
  readonly hidesScope?: readonly string[];
  /** The same for the client's audience. */
  readonly hidesAudience?: readonly string[];
  /** The option that chooses among grants, only some of which sign a user in. */
  readonly grantOption?: string;
  /** The first argument that selects this SDK, for a method that serves others too. */
  readonly strategy?: string;
}

/** A function that serves all of an SDK's routes, with a default login unless it is given one. */
export interface Router {
  readonly name: string;
  /** The option that takes a login handler. */
  readonly key: string;
  /** The export that makes such a handler. */
  readonly factory: string;
  /** The parameters that a handler must pass on, where the factory cannot be given options alone. */
  readonly parameters?: readonly string[];
}

/** What holds for a range of an SDK's versions. */
export interface Release {
  readonly versions: string;
  /** Options, exports or methods that other releases lack, which tell this one where no version does. */
  readonly telltales?: readonly string[];
  /** Absent when the release cannot ask for an audience. */
  readonly layout?: Layout;
  readonly methods?: readonly LoginMethod[];
  /** What the SDK asks for when given no scope, which a new scope must spell out. */
  readonly defaultScope?: string;
  /** The response type when none is given; `code` instead if the layout's `callbackUrl` is set. */
  readonly defaultResponseType?: string;
  /** It takes its scopes as an array only. */
  readonly listsScopes?: boolean;
  readonly router?: Router;
  readonly isUnsupported?: boolean;
  /** Its settings can be read, but it fails with an audience. */
  readonly isTooOld?: boolean;
  /** How to get a token without a new sign-in, if it can. */
  readonly silentMethod?: string;
  /** An option that leaves that method no way to another audience, unless the second is set too. */
  readonly confinesSilent?: readonly [option: string, remedy: string];
}

/** The members that code must spell to get each token, wherever the client comes from. */
export interface TokenExits {
  /** They hold the token. */
  readonly id: readonly string[];
  /** They are functions that give it. */
  readonly access: readonly string[];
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
  /** The environment variables that it reads for the settings that the options leave out. */
  readonly variables?: Readonly<Partial<Record<string, string>>>;
  /** Oldest first. */
  readonly releases: readonly Release[];
  /** What to move to when a release is too old. */
  readonly upgrade?: string;
  /** What a person must then change, where `sdk-upgrade` does not. */
  readonly successors?: Successors;
  /** How `sdk-upgrade` does that. */
  readonly upgrades?: Upgrade;
  /** A package around it, whose versions each load one major of it. */
  readonly wrapper?: {
    readonly package: PackageClue;
    readonly loads: Readonly<Record<string, string>>;
  };
  /** The client itself shows a form and signs in, whatever methods are called. */
  readonly signsInItself?: boolean;
  /** The client itself starts a redirect, whose code other code may exchange. */
  readonly redirects?: boolean;
  /** It serves any provider, so it counts only where its issuer is the tenant. */
  readonly isGeneric?: boolean;
  /** The signature of a result that stands for the options with the domain. Its call has the issuer. */
  readonly discovers?: RegExp;
  /** Its callbacks serve a list of providers. The signatures of those that bring no other issuer's token. */
  readonly harmlessProviders?: RegExp;
  /** Where its settings go, for a person who must make the edit. */
  readonly byHand?: string;
  /** Keys to the URLs on which its own interceptor puts the access token. */
  readonly interceptedUrls?: readonly string[];
  /** Only the two signatures below are tokens, whatever a member is called. */
  readonly hasOwnTokenNames?: boolean;
  /** The method that gives the access token, where a method gives the ID token. */
  readonly accessTokenGetter?: { readonly name: string; readonly isStream?: boolean };
  /** The access token's key, where it is beside the object that has the ID token. */
  readonly accessTokenAbove?: string;
  /** Its scopes add to the client's instead of replacing them. */
  readonly addsScopes?: boolean;
  /** Every login is OIDC-conformant already, so an audience changes no profile. */
  readonly isConformant?: boolean;
  /** The end of the signature of an ID token that is passed by position. */
  readonly positionalIdToken?: RegExp;
  readonly positionalAccessToken?: RegExp;
  readonly tokenExits?: TokenExits;
  /** Members from the object that has the ID token to the access token, if not the usual one. */
  readonly accessTokenMember?: string;
  /** The option that keeps a client apart, for only those handles that are given the same value. */
  readonly contextOption?: string;
  /** It gets an access token only through the code flow, which is not its default. */
  readonly needsCodeFlow?: boolean;
  /** The end of the signature of a result that a code was exchanged for, whoever asked for the code. */
  readonly exchangesCode?: RegExp;
  /** The methods that redeem a refresh token, each with the keys to its scope in the first argument. */
  readonly refreshes?: Readonly<Record<string, readonly string[]>>;
  /** The end of the signature of a profile that the SDK itself loads from `/userinfo`. */
  readonly loadedProfile?: RegExp;
  /** The end of the signature of the claims in such a profile, as Auth0 sent them. */
  readonly loadedClaims?: RegExp;
}
