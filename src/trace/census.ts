import { managementSettings, pathVariables } from '../auth0/settings.js';
import {
  API_IN_TEXT,
  API_SETTING,
  AUTH0_VOCABULARY,
  BASE_IN_ANY_LANGUAGE,
  CALL_IN_ANY_LANGUAGE,
  MANAGEMENT_FIELD,
  MENTIONS_AUTH0,
  PATH_ON_AUTH0_SETTING,
  PROXY_TO_API,
  RESOURCE_IN_PATH,
  RESOURCE_IN_TEXT,
  SDK_CLIENT_SIGNS,
  showsAuth0,
  SPEAKS_PROTOCOL,
} from '../auth0/signs.js';
import { isTestFile } from '../flow/test-files.js';
import { unique } from '../project/collections.js';
import { CODE_KINDS } from '../project/kinds.js';
import { lazy } from '../project/memo.js';
import { lineStart } from '../project/position.js';
import { markupOf } from '../project/references.js';
import { urlSettings } from '../project/settings.js';
import type { App, SourceFile, UnreadFile } from '../project/types.js';
import { hasOwnApi, spellOwnResources } from './own-resources.js';

/*
 * The census reads text alone, so it holds where no trace goes. Each sign that it lists ends in a
 * traced call or in a finding.
 */

/** The files that may make a Management client of some SDK. */
export function filesWithSdkClient(app: App): SourceFile[] {
  return unique(
    SDK_CLIENT_SIGNS.flatMap(({ sign, mention }) => {
      const files = app.search(sign);
      return files.length > 0 && app.search(mention).length > 0 ? files : [];
    }),
  );
}

/** The files that spell a resource of the API beside one of its fields, whatever their base URL is. */
export function filesWithManagementBody(app: App): SourceFile[] {
  return app.search(MANAGEMENT_FIELD).filter(({ text }) => RESOURCE_IN_TEXT.test(text));
}

const WHOLE_PATH = /api\/v2\/(?:users|device-credentials)/;
const BASE_PATH = /api\/v2(?!\/[a-z])/;
const USERS = /['"`}]\/?users[/'"`]/;
/** `users`, before a slash or an id. */
const ONE_USER =
  /['"`}]\/?(?:users(?:\/|['"`](?:\s*\+|(?:,|\)\.\w+\()\s*[\w.(]*(?:id|sub)\b))|device-credentials)/i;

/** Whether code that can be traced shows any sign of the Management API. Without one, none is parsed. */
export function hasTraceableSigns(app: App): boolean {
  const has = (pattern: RegExp): boolean => app.search(pattern).length > 0;
  const hasOutsideTests = (pattern: RegExp): boolean => !app.search(pattern).every(isTestFile);
  const asksForIdToken = (): boolean =>
    app.search(SPEAKS_PROTOCOL).some((file) => file.text.includes('id_token') && !isTestFile(file));
  // With a custom domain and no SDK, only the path and the protocol's words show Auth0.
  if (!has(MENTIONS_AUTH0))
    return (
      (has(WHOLE_PATH) && (has(SPEAKS_PROTOCOL) || has(AUTH0_VOCABULARY))) ||
      ([BASE_PATH, AUTH0_VOCABULARY].every(hasOutsideTests) &&
        (hasOutsideTests(ONE_USER) || (asksForIdToken() && hasOutsideTests(USERS))))
    );
  return (
    has(API_IN_TEXT) ||
    has(PATH_ON_AUTH0_SETTING) ||
    ((has(API_SETTING) || filesWithManagementBody(app).length > 0) && has(ID_TOKEN)) ||
    filesWithSdkClient(app).length > 0 ||
    managementSettings(app).length > 0 ||
    pathVariables(app).length > 0 ||
    (urlSettings(app, '/api/v2').length > 0 && has(RESOURCE_IN_TEXT))
  );
}

export function maySignIn(app: App): boolean {
  return app.search(MENTIONS_AUTH0).length + app.search(SPEAKS_PROTOCOL).length > 0;
}

/** A sign in a text that is not traced. */
export interface Sign {
  readonly file: SourceFile;
  readonly offset: number;
}

const COMMENT_LINE = /^\s*(?:#|\/\/|\*|\/\*|--|<!--|;)/;
const ID_TOKEN = /\bid_?token|[a-z]IdToken/i;

/** The matches of a pattern outside comments. */
export function signsIn(file: SourceFile, pattern: RegExp): Sign[] {
  const { text } = file;
  return [...text.matchAll(new RegExp(pattern, `${pattern.flags.replace('g', '')}g`))]
    .filter(({ index }) => !COMMENT_LINE.test(text.slice(lineStart(text, index), index + 80)))
    .map(({ index }) => ({ file, offset: index }));
}

export const mentionsIdToken = ({ text }: SourceFile): boolean => ID_TOKEN.test(text);

/** The signs in other languages, and in files of no known kind. */
export function foreignSigns(app: App): Sign[] {
  const files = app
    .search(/api\/v2|Management|\.users\(token|UsersAPIClient/, ['foreign'])
    .filter((file) => !isTestFile(file));
  const usesAuth0 = lazy(() => app.search(/auth0/i, [...CODE_KINDS, 'foreign']).length > 0);
  return files
    .filter((file) => /auth0/i.test(file.text) || (mentionsIdToken(file) && usesAuth0()))
    .flatMap((file) => {
      const calls = signsIn(file, CALL_IN_ANY_LANGUAGE);
      const joinsResource =
        calls.length === 0 && RESOURCE_IN_TEXT.test(file.text) && mentionsIdToken(file);
      return joinsResource ? signsIn(file, BASE_IN_ANY_LANGUAGE) : calls;
    })
    .filter((sign) => mayBeOnTenant(sign) || !hasOwnApi(app)('foreign'));
}

/** Where a back end has an `/api/v2/` of its own, a path is its own unless something speaks of a tenant. */
function mayBeOnTenant({ file: { text }, offset }: Sign): boolean {
  const before = text.slice(lineStart(text, offset), offset);
  return (
    /auth0/i.test(text) ||
    !/['"`]\/$/.test(before) ||
    /\+\s*['"`]\/$|domain|issuer|tenant/i.test(before)
  );
}

/** A server's or a host's rule that forwards to the API, so that no call in the code need spell it. */
export function proxySigns(app: App): Sign[] {
  if (app.search(ID_TOKEN).length === 0 || app.search(RESOURCE_IN_PATH).length === 0) return [];
  return app
    .search(PROXY_TO_API, ['foreign', 'json'])
    .flatMap((file) => signsIn(file, PROXY_TO_API));
}

/** The signs in the attributes and expressions of markup, which is not parsed. */
export function markupSigns(app: App, code = CALL_IN_ANY_LANGUAGE): Sign[] {
  return app.search(code, ['page', 'template']).flatMap((file) => {
    const markup = markupOf(file);
    const isInCode = ({ offset }: Sign): boolean => {
      const before = file.text.slice(Math.max(0, offset - 300), offset);
      const [opening] = IN_ATTRIBUTE_OR_BRACES.exec(before) ?? [];
      return (
        opening !== undefined && markup.includes(opening + file.text.slice(offset, offset + 12))
      );
    };
    return signsIn(file, code).filter(isInCode);
  });
}

const IN_ATTRIBUTE_OR_BRACES =
  /(?<=\s)(?!href=|placeholder=|title=|alt=)[\w@:()[\].-]+=(?:"[^"]*|'[^']*|\{[^]*)$|\{(?:\{|#await|@html)[^}]*$/;

const BUILD_OUTPUT = /(?:^|\/)(?:dist|build|out)\//;

/** The first sign in each bundle, where the app has no source that it could have been built from. */
export function bundleSigns(app: App): Sign[] {
  const bundles = app
    .searchGenerated(CALL_IN_ANY_LANGUAGE)
    .filter((file) => /auth0/i.test(file.text) && mentionsIdToken(file))
    .filter(({ name }) => !BUILD_OUTPUT.test(name) || !maySignIn(app));
  return bundles.length === 0 || hasTraceableSigns(app)
    ? []
    : bundles.map((file) => ({ file, offset: file.text.search(CALL_IN_ANY_LANGUAGE) }));
}

/** For an app that could not be traced at all: the places that are likely to be calls, and at least one. */
export function codeSigns(app: App): Sign[] {
  const patterns = [API_IN_TEXT, PATH_ON_AUTH0_SETTING];
  const isLikely = (file: SourceFile): boolean =>
    showsAuth0(file.text) || (CALL_IN_ANY_LANGUAGE.test(file.text) && !isTestFile(file));
  const signs = [
    ...patterns.flatMap((pattern) =>
      app
        .search(pattern)
        .filter(isLikely)
        .flatMap((file) => signsIn(file, pattern)),
    ),
    ...filesWithSdkClient(app).flatMap((file) =>
      SDK_CLIENT_SIGNS.flatMap(({ sign }) => signsIn(file, sign)),
    ),
  ];
  return signs.length > 0
    ? signs
    : app
        .search(/auth0/i)
        .slice(0, 1)
        .map((file) => ({ file, offset: 0 }));
}

/** A line of a comment, but not a banner with minified code after it. */
const PROSE_LINE = /^[ \t]*(?:\*|\/\/) (?!.*\*\/\s*\S).*/gm;

/** The files that could not be read or parsed, and that may hold a call or a login. */
export function unreadWithSigns(app: App): UnreadFile[] {
  const patterns = [...SDK_CLIENT_SIGNS.map(({ sign }) => sign), /\bAuth0Lock\w*\(|\bWebAuth\(/];
  const hasSign = (text: string): boolean =>
    (API_IN_TEXT.test(text.replace(PROSE_LINE, '')) && !isClientOfOwnApi(text)) ||
    patterns.some((pattern) => pattern.test(text));
  const usesAuth0 = lazy(() => app.search(/auth0/i).length > 0);
  return app
    .unread()
    .filter(
      ({ text }) => text === undefined || (hasSign(text) && (/auth0/i.test(text) || usesAuth0())),
    );
}

const USERS_ON_HOST =
  /(?:\}|\/\/[\w.:-]+|\+\s*['"])\/?api\/v2\/(?:users|device-credentials|['"`$])/;

/** A client that is generated for an app's own `/api/v2/` is often too large to parse. Its other resources tell it from Auth0's. */
function isClientOfOwnApi(text: string): boolean {
  return spellOwnResources([text]) && !showsAuth0(text) && !USERS_ON_HOST.test(text);
}
