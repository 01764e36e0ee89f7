import type { NodePath } from '../../../src/ast/path.js';
import {
  callbackHead,
  helperFunction,
  parameterList,
  sharedHelper,
  sharedHome,
  type Helper,
} from '../../../src/edit/code/helpers.js';
import { printObject, quoted } from '../../../src/edit/code/print.js';
import { styleAt } from '../../../src/edit/code/style.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { is } from '../../../src/syntax/nodes.js';
import { clientOf } from '../../../src/trace/logins.js';
import { hasSdkTypes } from '../../profile/sdk-types.js';
import { clientAt } from './client.js';
import { sessionOptions, type SecondToken } from './token.js';

const WHY_SILENT =
  "// The login's own access token is for another API, so this one is asked for silently.";
const WHY_EMPTY =
  "// On failure it is empty: Auth0 refuses the request, and the request's error handler runs.";

const QUOTED = /'[^']*'|"[^"]*"/g;

/** Writes a call of `checkSession`, given the lines of its callback. */
export type CheckSession = (...lines: string[]) => string[];

/** A function to add to the app, which gets the second token and passes it on in some way. */
export interface TokenHelper {
  readonly name: string;
  readonly comment?: string;
  /** It names nothing of the file that uses it, so one copy can serve all. */
  readonly isPortable?: boolean;
  /** Its parameters after those that say which token. */
  readonly parameters?: readonly string[];
  body(checkSession: CheckSession): string[];
}

export const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** A helper's name, and the arguments that say which token. */
interface HelperCall {
  readonly name: string;
  readonly args: string[];
}
export function addTokenHelper(
  rewrite: Rewrite,
  second: SecondToken,
  helper: TokenHelper,
  at: NodePath,
): HelperCall {
  const { flow, draft } = rewrite;
  const home = helper.isPortable
    ? sharedHome(flow, clientOf(second.login).site.path, at)
    : undefined;
  const add = (place: NodePath, mayTakeClient: boolean): HelperCall => {
    const { code, isSelfContained } = written(rewrite, second, helper, place);
    if (!isSelfContained && !mayTakeClient) tooComplex(at);
    const name =
      place === at ? helperFunction(draft, at, code) : sharedHelper(flow, draft, place, at, code);
    const scope = quoted(second.scope, at);
    if (isSelfContained) return { name, args: [scope] };
    const client = clientAt(rewrite, second, at).code;
    return { name, args: [client, printObject(sessionOptions(rewrite, second, scope, at), at)] };
  };
  if (!home) return add(at, true);
  // Short calls come first, and then one copy.
  return draft.firstOf(
    () => add(home, false),
    () => add(at, false),
    () => add(home, true),
    () => add(at, true),
  );
}

/** A helper names the client and its options itself, if the top of its file can see them. */
function written(
  rewrite: Rewrite,
  second: SecondToken,
  helper: TokenHelper,
  at: NodePath,
): { code: Helper; isSelfContained: boolean } {
  const named = rewrite.draft.firstOf(
    () => {
      const client = clientAt(rewrite, second, at).code;
      const options = sessionOptions(rewrite, second, 'scope', at);
      const isVisible = [client, ...options.map(valueOfMember)].every(
        (code) => code === 'scope' || isVisibleAtTop(code, at),
      );
      return isVisible ? { client, options } : tooComplex(at);
    },
    () => undefined,
  );
  const isTyped = hasWebAuthTypes(rewrite, at);
  const given = isTyped
    ? ['client: auth0.WebAuth', 'options: auth0.CheckSessionOptions']
    : ['client', 'options'];
  const outcome = isTyped
    ? ['error: auth0.Auth0Error | null', 'result: { accessToken: string }']
    : ['error', 'result'];
  const checkSession: CheckSession = (...lines) => [
    `${named?.client ?? 'client'}.checkSession(options, ${callbackHead(at, ...outcome)} {`,
    ...indent(lines),
    '});',
  ];
  const setup = named ? optionsStatement(named.options, at) : [];
  const body = indent([...setup, ...helper.body(checkSession)]);
  const own = named ? ['scope: string'] : given;
  const parameters = parameterList(at, ...own, ...(helper.parameters ?? []));
  const write = (name: string): string =>
    [WHY_SILENT, helper.comment ?? [], `function ${name}(${parameters}) {`, body, '}']
      .flat()
      .join('\n');
  return {
    code: { name: helper.name, variant: body.join(), write },
    isSelfContained: named !== undefined,
  };
}

/** Lock's `checkSession` has other types than WebAuth's. */
export function hasWebAuthTypes({ flow }: Rewrite, at: NodePath): boolean {
  return hasSdkTypes(flow, at) && flow.app.search(/Auth0Lock|auth0-lock/).length === 0;
}

const valueOfMember = (member: string): string => member.replace(/^\w+: /, '');

function isVisibleAtTop(code: string, at: NodePath): boolean {
  const isLocal = (word: string): boolean => {
    const binding = bindingOf(at, word);
    return binding !== undefined && !is(binding.scope.path, 'Program');
  };
  const words = code.replace(QUOTED, '').match(/(?<![\w$.])[\w$]+/g) ?? [];
  return !words.some((word) => /^(?:this|options|scope|domain|send)$/.test(word) || isLocal(word));
}

function optionsStatement(members: readonly string[], at: NodePath): string[] {
  const lines = members.join(',\n').split('\n');
  return [`${styleAt(at).keyword} options = {`, ...indent(lines), '};'];
}

function promiseHelper(at: NodePath): TokenHelper {
  const { isModern, isTypeScript } = styleAt(at);
  const executor = isModern ? '(resolve, reject) =>' : 'function (resolve, reject)';
  return {
    name: 'getManagementToken',
    isPortable: true,
    body: (checkSession) => [
      `return new Promise${isTypeScript ? '<string>' : ''}(${executor} {`,
      ...indent(checkSession('if (error) reject(error);', 'else resolve(result.accessToken);')),
      '});',
    ],
  };
}

/** jQuery's error handlers expect a jqXHR, which only a request can give them. */
export function deferredHelper(jQuery: string, at: NodePath): TokenHelper {
  return {
    name: 'deferManagementToken',
    comment: WHY_EMPTY,
    body: (checkSession) => [
      `${styleAt(at).keyword} deferred = ${jQuery}.Deferred();`,
      ...checkSession("deferred.resolve(error ? '' : result.accessToken);"),
      'return deferred.promise();',
    ],
  };
}

/** For requests whose handlers expect their own client's kind of error. */
export const CALLBACK_HELPER: TokenHelper = {
  name: 'withManagementToken',
  isPortable: true,
  comment: WHY_EMPTY,
  parameters: ['send: (accessToken: string) => void'],
  body: (checkSession) => checkSession("send(error ? '' : result.accessToken);"),
};

/** A call of a helper that takes no more than which token. */
export function tokenCall(
  rewrite: Rewrite,
  second: SecondToken,
  at: NodePath,
  helper = promiseHelper(at),
): string {
  const { name, args } = addTokenHelper(rewrite, second, helper, at);
  return `${name}(${args.join(', ')})`;
}
