import type { NodePath } from '@babel/traverse';
import { API_PATH } from '../../src/auth0/protocol.js';
import type { Flow } from '../../src/flow/flow.js';
import { ref } from '../../src/flow/ref.js';
import { bindingOf } from '../../src/flow/variables.js';
import { scriptOf } from '../../src/project/script.js';
import { callbackHead } from '../../src/edit/code/helpers.js';
import { printString, tight, type Piece } from '../../src/edit/code/print.js';
import { styleAt } from '../../src/edit/code/style.js';

/** How generated code makes its request: with what the file uses already, if it can. */
export type Transport = '$http' | 'fetch' | 'xhr';

/** The names and statements of the function that the request is written into. */
export interface Surroundings {
  /** The expression for the access token. */
  readonly token: string;
  /** The function that takes an error. */
  readonly fail: string;
  /** The statement to run once `claims` holds the whole user. */
  readonly succeed: string;
}

export function transportAt(flow: Flow, at: NodePath): Transport {
  // AngularJS only redraws after its own requests.
  const [http] = bindingOf(at, '$http')?.referencePaths ?? [];
  if (http && flow.externals(ref(http), /^@\$http$/).length > 0) return '$http';
  const usesFetch =
    /(?<![\w$.])fetch\(/.test(scriptOf(at).file.text) && !at.scope.getBinding('fetch');
  return usesFetch && styleAt(at).isModern ? 'fetch' : 'xhr';
}

/** Lines that get the user whom `claims` names from `origin`, and add its fields to `claims`. */
export function printUserRequest(
  at: NodePath,
  transport: Transport,
  { token, fail, succeed }: Surroundings,
): string {
  const style = styleAt(at);
  const join = (...pieces: Piece[]): string => printString(pieces, { ...style, quote: "'" });
  const url = join(tight('origin'), `${API_PATH}users/`, tight('encodeURIComponent(claims.sub)'));
  const bearer = join('Bearer ', tight(token));
  const errorFor = (response: string): string =>
    `new Error(${join('Could not load the profile: ', tight(`${response}.status`))})`;
  const { keyword } = style;
  // A TypeScript project may target a library without `Object.assign`.
  const merge =
    style.isModern && !style.isTypeScript
      ? 'Object.assign(claims, user);'
      : `for (${keyword} key in user) claims[key] = user[key];`;

  switch (transport) {
    case '$http':
      return `$http.get(${url}, {
  headers: { Authorization: ${bearer} }
}).then(${callbackHead(at, 'response')} {
  angular.extend(claims, response.data);
  ${succeed}
}, ${fail});`;
    case 'fetch':
      return `fetch(${url}, {
  headers: { Authorization: ${bearer} }
}).then(${callbackHead(at, 'response')} {
  if (!response.ok) throw ${errorFor('response')};
  return response.json();
}).then(${callbackHead(at, 'user')} {
  ${merge}
  ${succeed}
}, ${fail});`;
    case 'xhr':
      return `${keyword} request = new XMLHttpRequest();
request.open('GET', ${url});
request.setRequestHeader('Authorization', ${bearer});
request.onloadend = ${callbackHead(at)} {
  if (request.status !== 200) return ${fail}(${errorFor('request')});
  ${keyword} user = JSON.parse(request.responseText);
  ${merge}
  ${succeed}
};
request.send();`;
  }
}
