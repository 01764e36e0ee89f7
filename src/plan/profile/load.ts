import type { NodePath } from '@babel/traverse';
import { API_PATH } from '../../auth0/protocol.js';
import { callChain, ref, type Call } from '../../flow/ref.js';
import {
  calleeName,
  child,
  contains,
  endOf,
  is,
  isFunction,
  isMember,
  receiverOf,
  sourceOf,
  startOf,
} from '../../flow/syntax.js';
import { concatenate } from '../../flow/text.js';
import { bindingOf } from '../../flow/variables.js';
import { scriptOf } from '../../project/script.js';
import { wholeString } from '../../trace/hand-built-logins.js';
import type { Login } from '../../trace/logins.js';
import type { Request } from '../../trace/requests.js';
import { rewritten } from '../code/draft.js';
import { callbackHead, helperFunction, parameterList } from '../code/helpers.js';
import { freeName } from '../code/names.js';
import { printString, tight } from '../code/print.js';
import { indentAt, newlineAt, styleAt } from '../code/style.js';
import { originAt } from '../logins/origin.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from '../tokens/context.js';

const COMMENT =
  '// With an audience Auth0 gives standard claims only. The rest is in the Management API.';
const CALLBACK = 'callback: (error: any, result?: any) => void';

function refuse(at: NodePath | undefined): never {
  throw new Refusal('profile-changes', at);
}

/** AngularJS only redraws after its own requests. */
function angularHttp({ flow }: Rewrite, at: NodePath): string | undefined {
  const [read] = bindingOf(at, '$http')?.referencePaths ?? [];
  return read && flow.externals(ref(read), /^@\$http$/).length > 0 ? '$http' : undefined;
}

/** Lines that get the user named by `claims`, merge the two, and run `then` on the result. */
function fetchUser(
  at: NodePath,
  token: string,
  usesAngular: boolean,
  then: (profile: string) => string,
): string {
  const { isModern, isTypeScript } = styleAt(at);
  const declare = isModern ? 'const' : 'var';
  const join = (...pieces: Parameters<typeof printString>[0]): string =>
    printString(pieces, { ...styleAt(at), quote: "'" });
  const url = join(tight('origin'), `${API_PATH}users/`, tight('encodeURIComponent(claims.sub)'));
  const header = join('Bearer ', tight(token));
  if (usesAngular) {
    return `$http.get(${url}, {
  headers: { Authorization: ${header} }
}).then(${callbackHead(at, 'response')} {
  ${then('angular.extend(claims, response.data)')}
}, callback);`;
  }
  const merged =
    isModern && !isTypeScript
      ? then('Object.assign(claims, JSON.parse(request.responseText))')
      : `${declare} user = JSON.parse(request.responseText);
  for (${declare} key in user) claims[key] = user[key];
  ${then('claims')}`;
  return `${declare} request = new XMLHttpRequest();
request.open('GET', ${url});
request.setRequestHeader('Authorization', ${header});
request.onloadend = ${callbackHead(at)} {
  if (request.status !== 200) return callback(new Error(${join('Could not load the profile: ', tight('request.status'))}));
  ${merged}
};
request.send();`;
}

const nested = (lines: string): string => lines.replace(/^/gm, '    ');

/** `lock.getUserInfo(token, callback)` becomes `getFullProfile(lock, origin, token, callback)`. */
export function loadByMethod(rewrite: Rewrite, { site: { path }, args }: Call, login: Login): void {
  const [token, callback] = args;
  const receiver = receiverOf(path);
  if (
    !token ||
    !callback ||
    !receiver ||
    rewrite.flow.values(callback).every(({ kind }) => kind === 'object')
  )
    refuse(path);
  const method = calleeName(path) === 'userInfo' ? 'userInfo' : 'getUserInfo';
  const http = angularHttp(rewrite, path);
  const name = helperFunction(
    rewrite.draft,
    path,
    'getFullProfile',
    `${method} ${http}`,
    (helperName) => `${COMMENT}
function ${helperName}(${parameterList(path, ...(http ? [http] : []), 'client', 'origin: string', 'accessToken', CALLBACK)}) {
  client.${method}(accessToken, ${callbackHead(path, 'error', 'claims')} {
    if (error) return callback(error);
${nested(fetchUser(path, 'accessToken', http !== undefined, (profile) => `callback(null, ${profile});`))}
  });
}`,
  );
  const origin = printString(originAt(rewrite, login.domain, path), styleAt(path));
  const leading = [...(http ? [http] : []), sourceOf(receiver), origin].join(', ');
  const gap =
    /\s*$/.exec(scriptOf(path).file.text.slice(startOf(path), startOf(token.path)))?.[0] ?? '';
  rewrite.draft.edit(path, startOf(path), endOf(child(path, 'callee')), name);
  rewrite.draft.insert(path, startOf(token.path), `${leading},${gap || ' '}`);
}

/** Wraps the callback of `parseHash` and its kin, so that `idTokenPayload` is the whole profile. */
export function loadIntoPayload(rewrite: Rewrite, call: Call | undefined, login: Login): void {
  const path = call?.site.path ?? refuse(undefined);
  const callback = call?.args.at(-1)?.path;
  // An event's listener has no way to hear of an error.
  if (
    !callback ||
    /^(?:on|once|addListener)$/.test(calleeName(path) ?? '') ||
    !(isFunction(callback) || is(callback, 'Identifier') || isMember(callback))
  )
    refuse(path);
  const name = helperFunction(
    rewrite.draft,
    path,
    'withFullProfile',
    '',
    (helperName) => `${COMMENT}
function ${helperName}(${parameterList(path, 'origin: string', CALLBACK)}) {
  return ${callbackHead(path, 'error', 'result')} {
    if (error || !result || !result.idTokenPayload) return callback(error, result);
    ${styleAt(path).isModern ? 'const' : 'var'} claims = result.idTokenPayload;
${nested(fetchUser(path, 'result.accessToken', false, (profile) => `${profile === 'claims' ? '' : `${profile};\n  `}callback(null, result);`))}
  };
}`,
  );
  rewrite.draft.insert(
    path,
    startOf(callback),
    `${name}(${printString(originAt(rewrite, login.domain, path), styleAt(path))}, `,
  );
  rewrite.draft.insert(path, endOf(callback), ')');
}

/** Follows the app's own request to `/userinfo` with the same request for the whole user. */
export function loadByRequest(rewrite: Rewrite, request: Request, readsSub: boolean): void {
  const { flow, draft } = rewrite;
  const piece = concatenate(flow, request.url)
    .flatMap(({ parts }) => parts)
    .find((part) => !part.hole && part.text.endsWith('/userinfo'));
  const url = piece && !piece.hole ? wholeString(piece.literal) : refuse(request.site.path);
  const sites = [request.site, ...callChain(request.site.frame).map(({ call }) => call.site)];
  const site = sites.find(({ path }) => contains(path, url));
  const givesResponse =
    site &&
    flow
      .values(site)
      .some(
        (value) =>
          value.kind === 'external' &&
          value.signature.endsWith('()') &&
          !value.signature.endsWith('.json()'),
      );
  if (
    !site ||
    !givesResponse ||
    readsSub ||
    !request.client.returnsPromise ||
    !styleAt(url).isModern ||
    /\bawait\b/.test(sourceOf(site.path))
  )
    refuse(url);

  const { path } = site;
  const name = freeName(path, request.client.family === 'fetch' ? 'claims' : 'response');
  const sub = tight(
    `encodeURIComponent(${name}${request.client.family === 'fetch' ? '' : '.data'}.sub)`,
  );
  const isRelative = request.url.length > 1;
  const userUrl = printString(
    [
      ...(isRelative ? [] : originAt(rewrite, [ref(url, site.frame)], url)),
      `${API_PATH}users/`,
      sub,
    ],
    styleAt(url),
  );
  const gap = newlineAt(path) + indentAt(path) + styleAt(path).indent;
  const parse =
    request.client.family === 'fetch' ? `${gap}.then((response) => response.json())` : '';
  draft.insert(
    path,
    endOf(path),
    `${parse}${gap}.then((${name}) => ${rewritten(path, [[url, userUrl]])})`,
  );
}
