import type { NodePath } from '../../src/ast/path.js';
import { API_PATH } from '../../src/auth0/protocol.js';
import { callbackHead } from '../../src/edit/code/helpers.js';
import { printProperty, printString, tight, type Piece } from '../../src/edit/code/print.js';
import { styleAt } from '../../src/edit/code/style.js';
import type { Flow } from '../../src/flow/flow.js';
import { ref } from '../../src/flow/ref.js';
import { bindingOf } from '../../src/flow/variables.js';
import { findIntercepted } from '../../src/http/interceptors.js';
import { scriptOf } from '../../src/project/script.js';
import { child, descendants, is, isVariableRead } from '../../src/syntax/nodes.js';

/** How generated code makes its request: with what the file uses already, if it can. */
export type Transport =
  '$http' | '$timeout' | 'sdk' | 'axios' | 'jquery' | 'jquery-with-setup' | 'fetch' | 'xhr';

/** The names and statements of the function that the request is written into. */
export interface Surroundings {
  /** The expression for the access token. */
  readonly token: string;
  /** The call that passes on an error. */
  fail(error: string): string;
  /** The statement to run once `claims` holds the whole user. */
  readonly succeed: string;
  /** The type that `fail` takes, where the SDK has types. */
  readonly errorType: string | undefined;
}

/** Of a time when TypeScript did not know `fetch`. */
const EARLY_ANGULAR = /['"](?:@angular\/http|angular2[/-])/;

const PATCHES_FETCH = /(?:window|globalThis|self)\.fetch *=[^=]|['"]fetch-intercept['"]/;

/** The function that AngularJS gives the client of this call to, and so can give other services. */
export function injectedFunction(flow: Flow, call: NodePath): NodePath | undefined {
  const client = descendants(child(call, 'callee')).find(isVariableRead);
  const binding = client && bindingOf(client);
  const isInjected =
    binding?.kind === 'param' && flow.externals(ref(binding.path), /^@\w+$/).length > 0;
  return isInjected &&
    !is(binding.scope.path, 'ClassMethod') &&
    flow.callers(binding.scope.path).length === 0
    ? binding.scope.path
    : undefined;
}

export function transportAt(flow: Flow, at: NodePath, hasDomain: boolean): Transport {
  // AngularJS only redraws after its own requests.
  const [http] = bindingOf(at, '$http')?.referencePaths ?? [];
  // An interceptor would give this request the stored token, which a first login does not have yet.
  const isIntercepted = (): boolean =>
    findIntercepted(flow).some(
      ({ hook, yields }) =>
        !yields && hook?.kind === 'interceptor' && hook.interceptor.family === 'angularjs',
    );
  if (http && flow.externals(ref(http), /^@\$http$/).length > 0 && !isIntercepted()) return '$http';
  if (injectedFunction(flow, at)) return '$timeout';

  const { text } = scriptOf(at).file;
  const isAtTop = (name: string): boolean => {
    const binding = bindingOf(at, name);
    return !binding || is(binding.scope.path, 'Program');
  };
  if (hasDomain && /new auth0\.(?:WebAuth|Management)\(/.test(text) && isAtTop('auth0'))
    return 'sdk';
  // The app's hooks and defaults would change this request too, and may replace its token.
  const hasHooks = (pattern: RegExp): boolean => flow.app.search(pattern).length > 0;
  if (/^import axios\b/m.test(text) && !hasHooks(/axios\.(?:interceptors|defaults)/))
    return 'axios';
  const lacksFetchTypes = styleAt(at).isTypeScript && flow.app.search(EARLY_ANGULAR).length > 0;
  const hasFetch = /(?<![\w$.])fetch\(/.test(text) || !lacksFetchTypes;
  if (styleAt(at).isModern && hasFetch && !at.scope.getBinding('fetch') && !hasHooks(PATCHES_FETCH))
    return 'fetch';
  const usesJQuery = /(?<![\w$.])\$\.ajax(?:Setup)?\(/.test(text) && isAtTop('$');
  if (!usesJQuery || hasHooks(/\.ajax(?:Prefilter|Send)\(/)) return 'xhr';
  return hasHooks(/\.ajaxSetup\(/) ? 'jquery-with-setup' : 'jquery';
}

/** Lines that get the user whom `claims` names, and add its fields to `claims`. */
export function printUserRequest(
  at: NodePath,
  transport: Transport,
  { token, fail, succeed, errorType }: Surroundings,
): string {
  const style = styleAt(at);
  const join = (...pieces: Piece[]): string => printString(pieces, { ...style, quote: "'" });
  const url = join(tight('origin'), `${API_PATH}users/`, tight('encodeURIComponent(claims.sub)'));
  const bearer = join('Bearer ', tight(token));
  const headers = `headers: { Authorization: ${bearer} }`;
  const errorFor = (response: string): string =>
    `new Error(${join('Could not load the profile: ', tight(`${response}.status`))})`;
  const { keyword, isModern } = style;
  // A TypeScript project with no types for the SDK may be too old for `Object.assign`.
  const merge = (user: string): string =>
    isModern && (!style.isTypeScript || errorType)
      ? `Object.assign(claims, ${user});`
      : `for (${keyword} key in ${user}) claims[key] = ${user}[key];`;
  const handler = isModern
    ? `(failure${errorType ? `: ${errorType}` : ''}) => ${fail('failure')}`
    : `function (failure) {\n  ${fail('failure')};\n}`;
  const onFailure = fail('failure') === 'callback(failure)' ? 'callback' : handler;

  switch (transport) {
    case '$http':
      return `$http.get(${url}, {
  ${headers}
}).then(${callbackHead(at, 'response')} {
  angular.extend(claims, response.data);
  ${succeed}
}, ${onFailure});`;
    case 'sdk':
      return `${keyword} options = { ${printProperty('domain', 'domain', at)}, token: ${token}${errorType && token.includes('.') ? '!' : ''} };
new auth0.Management(options).getUser(claims.sub, ${errorType ? '(failure, user) =>' : callbackHead(at, 'failure', 'user')} {
  if (failure) return ${fail(errorType === 'Failure' ? 'failure as Failure' : 'failure')};
  ${merge('user')}
  ${succeed}
});`;
    case 'axios':
      return `axios.get(${url}, {
  ${headers}
}).then((response) => {
  ${merge('response.data')}
  ${succeed}
}, ${onFailure});`;
    case 'jquery':
    case 'jquery-with-setup':
      // A request's own `beforeSend` takes the place of the app's, which may set another token.
      return `$.ajax({
  url: ${url},${transport === 'jquery' ? '' : '\n  beforeSend: $.noop,'}
  ${headers}
}).then(function (user) {
  $.extend(claims, user);
  ${succeed}
}, ${onFailure});`;
    case 'fetch':
      return `fetch(${url}, {
  ${headers}
}).then((response) => {
  if (response.ok) return response.json();
  throw ${errorFor('response')};
}).then((user) => {
  ${merge('user')}
  ${succeed}
}, ${onFailure});`;
    case 'xhr':
    case '$timeout': {
      const outcome = `  if (request.status !== 200) {
    return ${fail(errorFor('request'))};
  }
  ${keyword} user = JSON.parse(request.responseText);
  ${merge('user')}
  ${succeed}`;
      // `$timeout` has AngularJS redraw afterwards.
      const handler =
        transport === 'xhr'
          ? outcome
          : `  $timeout(${callbackHead(at)} {\n${outcome.replace(/^/gm, '  ')}\n  });`;
      return `${keyword} request = new XMLHttpRequest();
request.open('GET', ${url});
request.setRequestHeader('Authorization', ${bearer});
request.onloadend = ${callbackHead(at)} {
${handler}
};
request.send();`;
    }
  }
}
