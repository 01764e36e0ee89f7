import { LEGACY_PROFILE_FIELDS } from '../../auth0/protocol.js';
import { isTestFile } from '../../flow/test-files.js';
import { lineAndColumn } from '../../project/position.js';
import type { App, SourceFile } from '../../project/types.js';
import type { Finding } from '../types.js';
import { finding } from './finding.js';

/** An affected endpoint, or a native SDK's Management client. */
const NAMES_ENDPOINT =
  /api\/v2\/(?:users\/|users['"]\s*[+,.]|device-credentials)|\bUsersAPIClient\(|\.users\(token:|\bManagementAPI\(|\bManagementApiClient\(/g;
const MAY_HOLD_CALL = /api\/v2|\bManagement(?:Client)?\s*\(|\.users\(/;
const ID_TOKEN = /\bid_?token|[a-z]IdToken/i;
const MACHINE_TOKEN = /client_?credentials|(?:api|mgmt|management)\w*_token/i;
const COMMENT_LINE = /^\s*(?:#|\/\/|\*|\/\*|--)/;

/** A JWT check with a shared secret, in any language. */
const SYMMETRIC_CHECK =
  /^.*(?:\bHS256\b|\b(?:jwt|JWT)\w*(?:\.(?:verify|decode))?\s*\(.*(?:CLIENT_SECRET|[cC]lientSecret|client_secret|AUTH0_SECRET)|\bsecret\s*:.*(?:Buffer|CLIENT_SECRET|[cC]lientSecret|AUTH0_SECRET)).*$/gm;

/** Middleware that puts the claims of a checked token on the request. */
const CHECKS_TOKENS = /['"](?:express-jwt|koa-jwt|hapi-auth-jwt2?|@?fastify[-/]jwt)['"]/;
const LEGACY_CLAIM = new RegExp(
  `\\b(?:req(?:uest)?|ctx\\.state)\\.(?:user|auth(?:\\.credentials)?)\\??\\.(?:${LEGACY_PROFILE_FIELDS.join('|')})\\b`,
  'g',
);

function matchesIn(
  file: SourceFile,
  pattern: RegExp,
): { file: string; line: number; column: number }[] {
  return [...file.text.matchAll(pattern)]
    .filter(
      ({ index }) =>
        !COMMENT_LINE.test(file.text.slice(file.text.lastIndexOf('\n', index) + 1, index + 80)),
    )
    .map(({ index }) => ({ file: file.name, ...lineAndColumn(file, index) }));
}

/** Code in other languages is only searched, so that `ready` does not overstate. */
export function foreignCalls(app: App): Finding[] {
  const files = app.search(NAMES_ENDPOINT, ['foreign']).filter((file) => !isTestFile(file));
  const usesAuth0 =
    files.length > 0 && app.search(/auth0/i, ['foreign', 'script', 'page']).length > 0;
  return files
    .filter(({ text }) => /auth0/i.test(text) || (usesAuth0 && ID_TOKEN.test(text)))
    .flatMap((file) => {
      const isMachine = MACHINE_TOKEN.test(file.text) && !ID_TOKEN.test(file.text);
      return matchesIn(file, NAMES_ENDPOINT).map((place) =>
        finding('call', isMachine ? 'other-language-machine' : 'other-language', place),
      );
    });
}

/** Handlers in markup, such as `onclick`, are not parsed. One that signs in or calls the API is named. */
export function handlersInMarkup(app: App, hasEditedLogins: boolean): Finding[] {
  const inHandlers = (code: string): ReturnType<typeof matchesIn> => {
    const pattern = new RegExp(
      `(?<=\\s)(?:on[:a-z]+|@\\w+|v-on:\\w+|\\(\\w+\\)|ng-click|url)=(?:"[^"]*${code}|'[^']*${code})`,
      'g',
    );
    return app.search(pattern, ['page', 'template']).flatMap((file) => matchesIn(file, pattern));
  };
  const logins = hasEditedLogins ? inHandlers('\\b(?:scope|audience|responseType) *:') : [];
  return [
    ...inHandlers('/api/v2/(?:users/|device-credentials)').map((place) =>
      finding('call', 'request-not-understood', place),
    ),
    ...logins.map((place) => finding('login', 'options-may-override', place)),
  ];
}

/** For an app that could not be traced at all: every place that may be a call, going by its text. */
export function untracedCalls(app: App): Finding[] {
  const places = app
    .search(MAY_HOLD_CALL)
    .flatMap((file) => matchesIn(file, new RegExp(MAY_HOLD_CALL, 'g')));
  const starts = app
    .search(/auth0/i)
    .slice(0, 1)
    .map(({ name }) => ({ file: name, line: 1, column: 1 }));
  return (places.length > 0 ? places : starts).map((place) =>
    finding('call', 'trace-too-long', place),
  );
}

export function unreadFiles(app: App): Finding[] {
  const suspects = app
    .unread()
    .filter(
      ({ text }) =>
        text === undefined || MAY_HOLD_CALL.test(text) || /\bAuth0Lock\w*\(|\bWebAuth\(/.test(text),
    );
  const usesAuth0 = suspects.length > 0 && app.search(/auth0/i).length > 0;
  return suspects
    .filter(({ text }) => text === undefined || usesAuth0 || /auth0/i.test(text))
    .map(({ name, reason, place = { line: 1, column: 1 } }) =>
      finding('other', 'file-unread', { file: name, ...place }, { detail: reason }),
    );
}

/** Where a back end counts on ID tokens as they are without an audience. */
export function backEndFindings(app: App): Finding[] {
  return [...symmetricKeyChecks(app), ...legacyClaimReads(app)];
}

function legacyClaimReads(app: App): Finding[] {
  if (app.search(CHECKS_TOKENS).length === 0) return [];
  return app
    .search(LEGACY_CLAIM, ['script'])
    .flatMap((file) => matchesIn(file, LEGACY_CLAIM))
    .map((place) => finding('other', 'back-end-claims', place));
}

function symmetricKeyChecks(app: App): Finding[] {
  return app
    .search(/jwt|JWT|jsonwebtoken/, ['script', 'foreign'])
    .flatMap((file) =>
      /HS256|secret/i.test(file.text) ? matchesIn(file, SYMMETRIC_CHECK).slice(0, 1) : [],
    )
    .map((place) => finding('other', 'hs256-back-end', place));
}
