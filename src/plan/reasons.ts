import type { Status } from './types.js';

export interface Reason {
  readonly status: Status;
  /** What happened. */
  readonly summary: string;
  /** What to do about it; empty when there is nothing to do. */
  readonly advice: string;
  /** Why it is so, for `explain`. */
  readonly background: string;
}

const SERVER_EXAMPLE =
  "In this tool's repository, examples/account-route is a server's route that changes an email or a password, and deletes an account.";

/** Every reason that a finding can give. Ids are public: add to them, never rename one. */
export const REASONS = {
  'id-token-replaced': {
    status: 'fixed',
    summary: 'The call now sends the access token instead of the ID token.',
    advice: '',
    background:
      'The ID token was traced from this call back to a login. The call now reads the access token of that login, and every other use of the ID token is unchanged.',
  },
  'migration-completed': {
    status: 'fixed',
    summary:
      'The call sent an access token that the Management API would refuse; its login now asks for the right one.',
    advice: '',
    background:
      'An access token only opens the Management API if the login asked for its audience and for the scope of the endpoint.',
  },
  'login-updated': {
    status: 'fixed',
    summary: "The login now asks for the Management API's audience.",
    advice: '',
    background:
      'The login gets the audience, the scopes of the calls that it feeds, and a response type that returns both tokens. It keeps every scope that it had, implicit defaults included.',
  },
  'profile-adapted': {
    status: 'fixed',
    summary: 'The profile is now read in a way that works with an audience.',
    advice: '',
    background:
      'With an audience, the ID token and /userinfo hold standard claims only. Code that wants the id now reads sub; code that wants metadata or identities gets them from GET /api/v2/users/{id}.',
  },
  'session-adapted': {
    status: 'fixed',
    summary: 'The session now counts only while it has a usable access token.',
    advice: '',
    background:
      'A session from before the deploy has no Management token, and by default that token ends 8 hours before the ID token does. An app that keeps no time of its own now stores that end, as access_token_expires_at.',
  },
  'second-token': {
    status: 'review',
    summary:
      'The login has, or may have, another audience. It stays as it is, and the call now gets a second token silently.',
    advice:
      "Check that silent authentication works: the app's origin is in Allowed Web Origins, and the browser allows third-party cookies or the tenant has a custom domain. The Management API must allow skipping user consent, and its access policy must admit the application. On localhost the user must consent once all the same.",
    background:
      "A token serves one API, so an audience that is, or may be, another API's is never replaced. A failure to get the second token takes the error path that the call already had.",
  },
  'route-partly-unseen': {
    status: 'review',
    summary:
      'The call now looks its access token up with accessTokenFor(idToken). That ID token passes through code that cannot be traced.',
    advice:
      'Check that it always comes from a login in this code. accessTokenFor returns any other token unchanged.',
    background:
      'The ID token goes into a store, a prop or a library, and the call takes a token out of the same one. Each login saves its access token under its ID token, so the code in between need not change.',
  },
  'multifactor-scope': {
    status: 'review',
    summary: "The call now sends the access token, but Auth0's documents disagree on its scope.",
    advice:
      'Try it on your tenant. If it answers 403, make the call from a server whose token has update:users.',
    background:
      "The migration guide gives delete:current_user_metadata for this endpoint. The API's specification lists update:users alone.",
  },
  'patch-body-unseen': {
    status: 'review',
    summary: 'The call now sends the access token, but not all of its body can be seen.',
    advice:
      'Check that it only ever writes user_metadata. Any other field needs a server whose token has update:users.',
    background: `A user's own token may change user_metadata and nothing else. The API answers 403 to any other field. ${SERVER_EXAMPLE}`,
  },
  'login-left': {
    status: 'review',
    summary: 'The call now sends the access token, but its login was not changed in this run.',
    advice:
      "Give that login the audience and this call's scope, for instance by running its transform with --scope.",
    background:
      'With --transform management-token, under jscodeshift, or with a placeholder for a token, the login may be out of reach. Until it asks for the audience, the call fails.',
  },
  'access-token-sent-elsewhere': {
    status: 'review',
    summary:
      'This sends the access token to another host, and that token now opens the Management API.',
    advice:
      'If that host should not act for the user at Auth0, stop sending it there: give the host an API audience of its own, and get the Management token silently.',
    background:
      "The access token was already going there, alone or inside the login's whole result. It used to be missing, or good for /userinfo alone.",
  },
  'result-changes': {
    status: 'review',
    summary: "This tests a part of the login's result that the edit changes.",
    advice: 'Check that the right branch is still taken.',
    background:
      'The result now has an access token, and its scope has the scopes of the Management API calls too.',
  },
  'token-in-cookie': {
    status: 'review',
    summary:
      "The access token is kept in a cookie beside the ID token, so the app's own server receives it.",
    advice:
      'Check that this server may hold a Management token, or keep the token in storage instead.',
    background: 'A browser sends a cookie with every request to the host that set it.',
  },
  'tokens-now-stored': {
    status: 'review',
    summary:
      'Code that cannot be seen may save this ID token, so both tokens are now kept in localStorage too.',
    advice:
      'If the ID token lasts only until the page is reloaded, make rememberAccessToken keep them in a variable.',
    background:
      'The access token must last as long as its ID token does. A decorator, an accessor or a library that is given the object may keep that across a reload.',
  },
  'sign-out-unseen': {
    status: 'review',
    summary:
      'The access token is now kept here, but signing out may remove the ID token in a place that could not be edited.',
    advice:
      'Make sure that signing out removes it too: remove the new key, or empty the record that rememberAccessToken fills, as forgetAccessTokens() does.',
    background:
      'The access token is removed wherever a sign-out is seen to remove the ID token. A computed key, a reducer and a handler in markup are out of reach.',
  },
  'login-unseen': {
    status: 'review',
    summary: 'This may belong to the edited login, but the trace could not confirm it.',
    advice:
      'If it is, give it the same audience and scopes, and keep its access token as the edited code does. A profile from it holds standard claims only.',
    background:
      "The login's client, or its storage key, is handed to code that cannot be followed. This call has the name of one of the client's methods, or stores an ID token under a key that cannot be read.",
  },
  'profile-unseen': {
    status: 'review',
    summary: "This may read the ID token's claims, which no longer include this field.",
    advice: 'If it does, load the user from GET /api/v2/users/{id} with the access token.',
    background:
      'With an audience, the ID token holds standard claims only. The claims are handed to code that cannot be followed, and where this object comes from cannot be seen.',
  },
  'refresh-token-doubt': {
    status: 'review',
    summary:
      'This login renews its tokens by refresh tokens, which the Management API may not give.',
    advice:
      'Check on your tenant that a session outlasts its first access token. If not, set useRefreshTokensFallback.',
    background:
      "Refresh tokens need the API's Allow Offline Access. One public tenant's settings show it off for the Management API; whether that is enforced was not tried.",
  },
  'options-may-override': {
    status: 'review',
    summary: 'Some options of this login cannot be seen.',
    advice:
      "Check that they set no audience or scope of their own, and that the response type is 'token id_token' or 'code'.",
    background:
      "Options given to a call replace the client's, key by key; scopes are not merged. With an audience, the response type 'token' returns no ID token.",
  },
  'web-credentials': {
    status: 'review',
    summary:
      'On the web, getCredentials without an audience may give a token that the API refuses.',
    advice:
      "Pass the login's scope and audience, as getCredentials(scope, 0, { audience }). Version 5 asks for DPoP tokens by default, so try the call, which says Bearer, or set useDPoP to false.",
    background:
      'The app also builds for the web, where react-native-auth0 keeps a token for each audience instead of the last one.',
  },
  delegation: {
    status: 'review',
    summary: 'This uses a legacy endpoint that may refuse the tokens of a login with an audience.',
    advice: 'Renew tokens with checkSession, and load the profile from /userinfo.',
    background:
      'An audience moves the login to the OIDC-conformant pipeline, where /delegation, /tokeninfo and /ssodata are deprecated.',
  },
  'implicit-refresh-token': {
    status: 'review',
    summary:
      'This login asks for a refresh token or names a device, which the implicit flow no longer allows once there is an audience.',
    advice:
      'Remove device and offline_access. Renew tokens with checkSession, or move to the code flow with PKCE.',
    background:
      'The OIDC-conformant pipeline gives no refresh token in the implicit flow, and rejects the device parameter.',
  },
  'hs256-back-end': {
    status: 'review',
    summary:
      'This seems to check tokens with a shared secret, but ID tokens of a login with an audience are signed with RS256.',
    advice: "Verify them with the tenant's public keys, at /.well-known/jwks.json.",
    background:
      'In the OIDC-conformant pipeline a public client gets RS256 ID tokens, whatever the application was set to.',
  },
  'back-end-claims': {
    status: 'review',
    summary:
      'This seems to read a field from a token that it checked, and with an audience the ID token loses that field.',
    advice:
      "Read sub instead of user_id. Have an Action add the rest as namespaced claims, or load it with a token of the server's own.",
    background:
      'In the OIDC-conformant pipeline an ID token holds standard claims only: no user_id, metadata or identities.',
  },
  'session-outlives-token': {
    status: 'review',
    summary: 'The session is timed by the ID token, which can outlive the access token.',
    advice:
      "Time it by the login's expiresIn too, or renew the tokens when the Management API answers 401.",
    background:
      'By default an ID token lasts 10 hours, and a Management token from the implicit flow 2.',
  },
  'session-predates-token': {
    status: 'review',
    summary:
      'A session from before the deploy passes this signed-in check, but has no Management token.',
    advice:
      'Treat such a session as signed out, for example by renaming the keys that it is stored under, or renew it with checkSession.',
    background:
      'Such checks are edited only if all of them plainly read web storage, and every login is seen to store the new token there. Anything less could sign users out in a loop.',
  },
  'session-untimed': {
    status: 'note',
    summary: 'This session has no end, and its Management calls now fail after 2 hours, not 10.',
    advice: "End or renew it after the login's expiresIn, or when the Management API answers 401.",
    background:
      'By default an ID token lasts 10 hours, and a Management token from the implicit flow 2.',
  },
  'test-outdated': {
    status: 'review',
    summary: 'This unit test mocks a login, and the mock lacks what the edited code now reads.',
    advice:
      'Give it an access token and its lifetime too, and expect that token in Management API calls.',
    background: 'Tests are not edited, since what they should expect is for their author to say.',
  },
  'nonce-added': {
    status: 'review',
    summary: 'This login now sends a random nonce, which Auth0 requires once there is an audience.',
    advice: "Keep the nonce until the user is back, and check it against the ID token's claim.",
    background:
      'The app sent no nonce and so checks none. It is as safe as it was, but a nonce only protects against replay if it is checked.',
  },
  'custom-claim': {
    status: 'review',
    summary:
      'This reads a field that is no standard claim, which the profile may lose with an audience.',
    advice:
      "Restore it in a post-login Action, as api.idToken.setCustomClaim('NAME', event.user.app_metadata.NAME), or with the value that a rule gave it.",
    background:
      'A legacy profile shows the keys of app_metadata, and whatever rules add, at its top level. An OIDC-conformant one does not.',
  },
  'sdk-unsupported': {
    status: 'review',
    summary: 'Auth0 no longer supports this version of the SDK.',
    advice:
      'The edit is the form that this version accepts. Try signing in, and plan an upgrade to auth0-js 9 or later.',
    background:
      'Some methods of auth0-js 8 use endpoints that Auth0 has turned off. This app calls none of them, so it was not upgraded.',
  },
  'token-origin-unknown': {
    status: 'manual',
    summary: 'Where its token comes from cannot be seen.',
    advice:
      "If it is an ID token, ask at login for the audience https://TENANT_DOMAIN/api/v2/ and the call's scope, and send the access token. If it is not, say so in a suppression comment.",
    background:
      'A value counts as an ID token because of where it came from, never by its name. This one comes from code or data that the trace cannot enter.',
  },
  'trace-too-long': {
    status: 'manual',
    summary: 'The token passes through too much code to follow.',
    advice:
      'Find out by hand whether it is an ID token, and send an access token for the Management API if it is.',
    background: 'Every trace has a budget, so that no input can make the tool hang.',
  },
  'login-not-found': {
    status: 'manual',
    summary: 'It sends an ID token, but the login that issues it is not in this code.',
    advice:
      "Give that login the audience and this call's scope (--scope does it for another repository), then run again with --transform management-token.",
    background:
      'A call and its login change together. Changing the call alone would send it a token that it refuses.',
  },
  'request-not-understood': {
    status: 'manual',
    summary: 'This is a Management API URL, but the request that uses it could not be found.',
    advice:
      'Check which token goes with it. If that is an ID token, send an access token for the Management API.',
    background: 'The URL reaches no HTTP client that the tool knows.',
  },
  'client-escapes': {
    status: 'manual',
    summary:
      'Its client or helper may also make calls that cannot be seen, whose scopes are unknown.',
    advice:
      'Find the endpoints that it calls there, and run again with --scope for each of their scopes.',
    background:
      'Every call through this client would get the access token. One whose scope the login does not ask for would be refused from the day of the deploy.',
  },
  'retry-unseen': {
    status: 'manual',
    summary:
      'Its helper or client sets the header again for a retry, in a way that cannot be edited.',
    advice:
      "Give the login the Management audience and this call's scope. Send the access token both at first and on the retry, where the URL is the Management API's.",
    background:
      'The retry would go on sending the ID token, and fail whenever the first attempt did.',
  },
  'endpoint-unknown': {
    status: 'manual',
    summary: 'It sends an ID token, but its method or path cannot be seen.',
    advice:
      'Add the audience and the scopes of the endpoints that it calls to the login, and send the access token.',
    background:
      'The scope to ask for depends on the endpoint. Only the scopes of calls that were found are ever added.',
  },
  'host-unknown': {
    status: 'manual',
    summary: "It sends an ID token, but whether its host is the tenant's cannot be seen.",
    advice:
      "If it is, build the URL from the login's domain and run again. If it is your own server, say so in a suppression comment.",
    background:
      'Other services have /api/v2/users too, and a Management token must never go to one of them.',
  },
  'no-current-user-scope': {
    status: 'manual',
    summary: "It sends an ID token to an endpoint that a user's own token cannot call.",
    advice:
      'Move the call to a server that uses a client_credentials token with the scope for any user, such as read:users, update:users, delete:users or read:device_credentials.',
    background: `A signed-in user can get seven Management scopes, which cover eight endpoints. Every other one needs a token that a browser must never hold. ${SERVER_EXAMPLE}`,
  },
  'patch-not-user-metadata': {
    status: 'manual',
    summary: "It changes more than user_metadata, which a user's own token cannot.",
    advice:
      'Move the call to a server that uses a client_credentials token. For a password, /dbconnections/change_password needs no token.',
    background: `With update:current_user_metadata the API answers 403 to email, password, names and app_metadata. ${SERVER_EXAMPLE}`,
  },
  'link-by-user-id': {
    status: 'manual',
    summary: "It links by provider and user_id, which a user's own token cannot.",
    advice: "Send the secondary account's ID token as link_with, or move the call to a server.",
    background:
      'The ID token proves that the user controls the second account. A bare id proves nothing, so it needs update:users.',
  },
  'other-audience': {
    status: 'manual',
    summary:
      "The login has, or may have, another API's audience, and no safe place for a second token was found.",
    advice:
      'Keep that audience, and get a second token where the call needs it. A server can use a client_credentials token instead.',
    background:
      'A token serves one API. Replacing the audience would lock the app out of its own. With a browser session, auth0-js 8.10.1 and Lock 11 get a second one by checkSession, and the spa-js family by getTokenSilently.',
  },
  'several-audiences': {
    status: 'manual',
    summary: 'The login asks for more than one audience.',
    advice: "Keep one on the login, and get the Management API's token separately.",
    background: 'The Management API refuses a token that is also meant for another API.',
  },
  'needs-silent-token': {
    status: 'manual',
    summary: 'The access token must be awaited here, and this function is not async.',
    advice:
      'Make it async and run again, or pass in the result of getTokenSilently or getAccessTokenSilently.',
    background: 'The spa-js family hands out the access token only through a promise.',
  },
  'needs-code-flow': {
    status: 'manual',
    summary: 'This login gets no access token.',
    advice:
      "Set response_type to 'code' in authorizationParams, give it the client secret, and run again.",
    background:
      'express-openid-connect asks for an ID token alone by default. The code flow needs client authentication, which no edit can supply.',
  },
  'login-has-one-token': {
    status: 'manual',
    summary: "It sends the ID token, which the login's library keeps as its only token.",
    advice:
      "Give the strategy the Management audience and this call's scope, and make the access token its token. Check first which other hosts get that token: they would get the Management token too.",
    background:
      "Nuxt's auth module puts one token on every $axios request, so the change cannot be kept to this call.",
  },
  'nonce-missing': {
    status: 'manual',
    summary: 'The hand-built login has no nonce, which Auth0 requires once there is an audience.',
    advice: "Send a random nonce, check it against the ID token's claim, and run again.",
    background:
      'A link in markup cannot make a random value, and an SDK that parses the result rejects a nonce that it did not make.',
  },
  'fragment-order': {
    status: 'manual',
    summary: 'The app expects the URL fragment to start with the ID token.',
    advice: 'Read the fragment by name, as with URLSearchParams, and run again.',
    background:
      'Once the login asks for an access token too, the fragment starts with that instead.',
  },
  'resource-owner-endpoint': {
    status: 'manual',
    summary: 'The login uses /oauth/ro, which takes no audience.',
    advice:
      'Sign in through /oauth/token with the password or password-realm grant (client.login in auth0-js 9), and run again.',
    background:
      'Auth0 has retired /oauth/ro. SDK methods that use it drop the audience without a word.',
  },
  'several-providers': {
    status: 'manual',
    summary: 'Its ID token is kept by a callback that may serve other providers too.',
    advice: "Read account.id_token only inside if (account?.provider === 'auth0'), and run again.",
    background:
      "The access token is kept beside the ID token. Without that test, the other providers' access tokens would enter the session too, which the browser can read.",
  },
  'sdk-too-old': {
    status: 'manual',
    summary: "The login's SDK is too old to ask for an audience.",
    advice: 'Upgrade it and run again.',
    background:
      'An audience needs auth0-js 8, Lock 11 or passport-auth0 0.6.1. Lock 10 and auth0-js 8 are upgraded for you, unless --no-upgrade is given, the version is named in no file that can be edited, or the app runs in Cordova or Electron, which need Universal Login.',
  },
  'sdk-upgraded': {
    status: 'review',
    summary: "The login's SDK was too old for the migration, and was upgraded.",
    advice:
      "Try signing in. A password form in the page needs the application's Allow Cross-Origin Authentication, the page's origin in Allowed Web Origins, and a custom domain or third-party cookies.",
    background:
      "Lock 10, and auth0-js 8's password logins, use endpoints that Auth0 has turned off. passport-auth0 before 0.6.1 fails on the profile that comes with an audience. Lock files and copies of the SDK are left to the install. A script tag's integrity hash is removed, since it would block the new file. If Lock throws in its constructor under esbuild or Vite, pin auth0-js to 9.29.0. With --no-upgrade, the calls are left as sdk-too-old.",
  },
  'sdk-version-too-low': {
    status: 'review',
    summary: 'The project allows versions of the SDK that are too old for this edit.',
    advice:
      'A fresh install gives one that is new enough. Require that version in package.json, and commit the lock file.',
    background:
      'No lock file says which version is installed. Lock before 11, passport-auth0 before 0.6.1 and some methods of auth0-js 8 fail with an audience, or ignore it.',
  },
  'sdk-version-unknown': {
    status: 'manual',
    summary: "The edit depends on the SDK's version, which the project does not show.",
    advice:
      'Commit the lock file, or name the exact version in package.json or in the script tag, and run again.',
    background:
      'Releases keep the audience in different places, and some take none. An edit for the wrong one would be ignored without a word, and the call would fail.',
  },
  'call-on-other-host': {
    status: 'manual',
    summary: "The login is on a custom domain, but the call goes to the tenant's own.",
    advice: "Send the call to the login's domain, and run again.",
    background:
      'The Management API answers 401 unless it is called on the domain that issued the token. A host that only this call spells is changed for you.',
  },
  'custom-domain': {
    status: 'manual',
    summary: "The login is on a custom domain, but the audience must name the tenant's own.",
    advice: 'Run again with --tenant-domain NAME.auth0.com.',
    background:
      "The tenant's own domain cannot be derived from a custom one. The calls themselves go to the custom domain.",
  },
  'domain-out-of-reach': {
    status: 'manual',
    summary: "The tenant's domain cannot be named where the edit needs it.",
    advice:
      'Put the domain in a constant that both places can see, or pass --tenant-domain, and run again.',
    background:
      "New code uses the app's own expression for the domain, which must be in scope and safe to evaluate twice.",
  },
  'options-unseen': {
    status: 'manual',
    summary: "The login's options are built in a way that cannot be edited safely.",
    advice:
      "Add the audience https://TENANT_DOMAIN/api/v2/, the call's scope and the response type 'token id_token' by hand, and run again.",
    background: 'The settings are computed, or come from an object that cannot be copied.',
  },
  'profile-changes': {
    status: 'manual',
    summary: 'An audience would take fields out of the profile that the app reads.',
    advice:
      'Read sub instead of user_id, load the rest from GET /api/v2/users/{id}, and run again.',
    background:
      'With an audience, the ID token and /userinfo hold standard claims only. Here the whole profile cannot be loaded in their place without restructuring the code.',
  },
  'route-shared': {
    status: 'manual',
    summary:
      'Its token also serves requests that must keep it, and the two could not be told apart.',
    advice:
      'Give this call a header or a client of its own, or settle the other Management calls that share it, and run again.',
    background:
      'Switching a shared helper or interceptor would break its other requests and hand them a Management token.',
  },
  'route-too-complex': {
    status: 'manual',
    summary: 'No safe place was found from which this call could read the access token.',
    advice: "Keep the login's accessToken beside its idToken at that place, and run again.",
    background:
      "The call reads the access token from the login's result, from the SDK, from beside the stored ID token, or from a small record. A server must not keep such a record, and some storage cannot.",
  },
  'outside-paths': {
    status: 'manual',
    summary: 'The migration also needs an edit in a file that this run may not write.',
    advice: 'Run on the whole app, and check that the file is not ignored.',
    background:
      'A login, the code that keeps its token, and the call change together or not at all.',
  },
  'transform-not-selected': {
    status: 'manual',
    summary: 'It needs a transform that was not selected.',
    advice: 'Run again without --transform.',
    background: 'Only the named transforms edit code.',
  },
  'edit-unproved': {
    status: 'manual',
    summary:
      'An edit was drafted, but a trace of the result did not confirm it, so nothing was changed.',
    advice: 'Migrate this by hand, and please report the case.',
    background:
      'The edited app is traced again before anything is written. It must need no further edit, each migrated call must have lost its ID token, and every other host must get the kind of token that it got before. No search that the edit rests on may have been cut short.',
  },
  'other-language': {
    status: 'manual',
    summary: 'This code names a Management API endpoint, in a language that is not traced.',
    advice:
      'If it sends an ID token, send an access token for the Management API. If it does not, say so in a suppression comment.',
    background:
      'Only JavaScript and TypeScript are traced. Other code is searched, so that the answer on the toggle does not overstate.',
  },
  'file-unread': {
    status: 'manual',
    summary: 'This file may hold a Management API call or a login, but it could not be read.',
    advice: 'Mend the file and run again, or check it by hand and pass it to --ignore.',
    background: 'The toggle can only go off once every file that may hold a call has been read.',
  },
  'edit-refused': {
    status: 'manual',
    summary: 'The edits were not written.',
    advice: 'Remove the cause and run again.',
    background:
      "An app's files are written all or none. They are held back if one would not parse, is read-only, or has changed since it was read.",
  },
  'internal-error': {
    status: 'manual',
    summary: 'The tool failed on this app, and changed nothing in it.',
    advice: 'Check the app by hand, and please report the error.',
    background: 'A fault in the tool is reported where it happened. Other apps are still migrated.',
  },
  'domain-assumed': {
    status: 'note',
    summary: "This domain's value cannot be seen, and is taken to be the tenant's own.",
    advice: 'If it is a custom domain, undo the edit and run with --tenant-domain.',
    background:
      "The audience must name the tenant's own domain, even for an app that signs in on a custom one.",
  },
  'login-not-loaded': {
    status: 'note',
    summary: 'Nothing imports or loads this file, so its login was left as it is.',
    advice: 'If the app does sign in here, give it the same audience and scope: --scope does that.',
    background:
      'A login that redirects may land on any page that reads the result, so such logins change together. Code that never runs is no part of that.',
  },
  'link-with-conditions': {
    status: 'note',
    summary: "link_with stays the secondary account's ID token.",
    advice:
      "That token must come from an OIDC-conformant application and be signed with RS256, and its aud must equal the access token's azp: both logins must use the same application. Such an application gives it only if that login's response type has id_token.",
    background:
      'Only the Authorization header changes for account linking. The secondary login gets no audience.',
  },
  'access-token-wrong-audience': {
    status: 'note',
    summary: 'It sends an access token that is not for the Management API, which refuses it.',
    advice: "If the call is still wanted, get a token for the Management API's audience.",
    background: 'No ID token is involved, so the toggle makes no difference to this call.',
  },
  'access-token-refused': {
    status: 'note',
    summary: "It sends a user's access token, but the Management API refuses the call.",
    advice:
      'If the call is still wanted, mend it, or move it to a server that has a token of its own.',
    background: `No ID token is involved, so the toggle makes no difference to this call. ${SERVER_EXAMPLE}`,
  },
  'other-language-machine': {
    status: 'note',
    summary: "This code names a Management API endpoint, and seems to use a server's own token.",
    advice: '',
    background: 'The file mentions client credentials or a configured API token, and no ID token.',
  },
  suppressed: {
    status: 'note',
    summary: 'A suppression comment settles this.',
    advice: '',
    background:
      'A comment "auth0-token-codemod-ignore: REASON", on the line before a finding or at the end of its line, turns it into a note. A suppressed call is not edited.',
  },
  'suppression-unused': {
    status: 'note',
    summary: 'This suppression comment settles nothing.',
    advice: 'Remove it, or move it to the line before the finding.',
    background: 'A stale comment could hide a finding that appears there later.',
  },
  'suppression-without-reason': {
    status: 'note',
    summary: 'This suppression comment gives no reason, so it settles nothing.',
    advice: 'Add the reason after a colon.',
    background: 'The reason tells the next reader why the code is safe.',
  },
} as const satisfies Record<string, Reason>;

export type ReasonId = keyof typeof REASONS;
