import { LEGACY_PROFILE_FIELDS } from '../../auth0/protocol.js';
import { isTestFile } from '../../flow/test-files.js';
import { lineAndColumn } from '../../project/position.js';
import type { App, SourceFile } from '../../project/types.js';
import {
  bundleSigns,
  codeSigns,
  foreignSigns,
  markupSigns,
  maySignIn,
  mentionsIdToken,
  proxySigns,
  signsIn,
  unreadWithSigns,
  type Sign,
} from '../../trace/census.js';
import type { Finding, Place } from '../types.js';
import { finding } from './finding.js';

const MACHINE_TOKEN = /client_?credentials|(?:api|mgmt|management)\w*_token/i;
/** A JWT check with a shared secret, in any language. */
const SYMMETRIC_CHECK =
  /^.*(?:\bHS256\b|\b(?:jwt|JWT)\w*(?:\.(?:verify|decode))?\s*\(.*(?:CLIENT_SECRET|[cC]lientSecret|client_secret|AUTH0_SECRET)|\bsecret\s*:.*(?:Buffer|CLIENT_SECRET|[cC]lientSecret|AUTH0_SECRET)).*$/gm;

const MAY_VERIFY =
  /verif|decode|validat|parse|express-jwt|koa-jwt|passport-jwt|auth-jwt|fastify.jwt|JwtBearer|\bjwt\(/i;
const VERIFIES = /\b(?:verify|decode|jwtVerify|\w*jwt|JwtStrategy|AddJwtBearer)\(/i;
/** In characters: about the options of one call. */
const NEARBY = 250;
const ISSUES_TOKENS = /\b(?:jwt|jsonwebtoken)\w*\.(?:sign|encode)\(|\bSignJWT\(/i;
const SIGNS = /\.(?:sign|create|encode)\w*\(/i;

/** Middleware that puts the claims of a checked token on the request. */
const CHECKS_TOKENS = /['"](?:express-jwt|koa-jwt|hapi-auth-jwt2?|@?fastify[-/]jwt)['"]/;
const LEGACY_CLAIM = new RegExp(
  `\\b(?:req(?:uest)?|ctx\\.state)\\.(?:user|auth(?:\\.credentials)?)\\??\\.(?:${LEGACY_PROFILE_FIELDS.join('|')})\\b`,
  'g',
);

const placeOfSign = ({ file, offset }: Sign): Place & { column: number } => ({
  file: file.name,
  ...lineAndColumn(file, offset),
});

/** What the census shows outside the code that is traced. */
export function censusFindings(app: App): Finding[] {
  const isMachines = (file: SourceFile): boolean =>
    MACHINE_TOKEN.test(file.text) && !mentionsIdToken(file);
  const inMarkup = maySignIn(app) ? markupSigns(app) : [];
  return [
    ...foreignSigns(app).map((sign) =>
      finding(
        'call',
        isMachines(sign.file) ? 'other-language-machine' : 'other-language',
        placeOfSign(sign),
      ),
    ),
    ...[...inMarkup, ...proxySigns(app)].map((sign) =>
      finding('call', 'request-not-understood', placeOfSign(sign)),
    ),
    ...bundleSigns(app).map((sign) =>
      finding('other', 'file-unread', placeOfSign(sign), {
        detail: 'It is a bundle whose source is not here.',
      }),
    ),
    ...unreadWithSigns(app).map(({ name, reason, place = { line: 1, column: 1 } }) =>
      finding('other', 'file-unread', { file: name, ...place }, { detail: reason }),
    ),
  ];
}

/** nextjs-auth0 4 takes a login's options from the query of its route, and Auth.js from the third argument of `signIn`. */
const LOGIN_LINK =
  /(?<!\/api)\/auth\/login\?[^'"`\s]*\b(?:scope|audience)=|\bsignIn\(\s*['"]auth0['"][^()]{0,300}\b(?:scope|audience)\b/;

/** Handlers in markup, such as `onclick`, are not parsed. One that gives a login options is named, as is such a link. */
export function loginsInMarkup(app: App): Finding[] {
  const links = app.search(LOGIN_LINK).flatMap((file) => signsIn(file, LOGIN_LINK));
  return [...markupSigns(app, /\b(?:scope|audience|responseType) *: *['"]/), ...links].map((sign) =>
    finding('login', 'options-may-override', placeOfSign(sign)),
  );
}

export function untracedCalls(app: App): Finding[] {
  return codeSigns(app).map((sign) => finding('call', 'trace-too-long', placeOfSign(sign)));
}

/** Where a back end counts on ID tokens as they are without an audience. */
export function backEndFindings(app: App): Finding[] {
  return [...symmetricKeyChecks(app), ...legacyClaimReads(app)];
}

function legacyClaimReads(app: App): Finding[] {
  if (app.search(CHECKS_TOKENS).length === 0) return [];
  return app
    .search(LEGACY_CLAIM, ['script'])
    .flatMap((file) => signsIn(file, LEGACY_CLAIM))
    .map((sign) => finding('other', 'back-end-claims', placeOfSign(sign)));
}

function symmetricKeyChecks(app: App): Finding[] {
  return app
    .search(/HS256|secret/i, ['script', 'foreign'])
    .filter((file) => /jwt|JWT|jsonwebtoken/.test(file.text) && !isTestFile(file))
    .flatMap((file) => signsIn(file, SYMMETRIC_CHECK).filter(verifiesToken).slice(0, 1))
    .map((sign) => finding('other', 'hs256-back-end', placeOfSign(sign)));
}

/** In a file that says nothing of Auth0, only the code close by counts. */
function verifiesToken({ file: { text }, offset }: Sign): boolean {
  const near = text.slice(Math.max(0, offset - NEARBY), offset + NEARBY);
  const [line = ''] = text.slice(offset).split('\n', 1);
  const isVerifying = /auth0/i.test(text)
    ? MAY_VERIFY.test(text)
    : VERIFIES.test(near) && !checksOwnTokens(text);
  return isVerifying && !SIGNS.test(line);
}

/** A file that signs tokens with its only secret, which is no client's, checks those. */
function checksOwnTokens(text: string): boolean {
  const secrets = new Set(text.match(/\b[A-Z_]*(?:SECRET|KEY)[A-Z_]*/g));
  return ISSUES_TOKENS.test(text) && secrets.size === 1 && !/client_?secret|id_?token/i.test(text);
}
