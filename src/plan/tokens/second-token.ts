import type { NodePath } from '@babel/traverse';
import { holdersOf } from '../../flow/forward.js';
import { callChain, ref } from '../../flow/ref.js';
import {
  calleeName,
  child,
  contains,
  enclosingFunction,
  endOf,
  is,
  isTarget,
  parentOf,
  sourceOf,
  startOf,
  unique,
} from '../../flow/syntax.js';
import { scriptOf } from '../../project/script.js';
import { effectiveSetting, type Login } from '../../trace/logins.js';
import type { Route } from '../../trace/routes.js';
import { readSetting } from '../../trace/settings.js';
import type { TracedCall } from '../../trace/survey.js';
import { callbackHead, helperFunction, parameterList, withoutType } from '../code/helpers.js';
import { freeName } from '../code/names.js';
import {
  codeOf,
  printObject,
  printProperty,
  printString,
  quoted,
  type Code,
} from '../code/print.js';
import { meansTheSameAt, moved } from '../code/reach.js';
import { styleAt } from '../code/style.js';
import { audienceAt, type AudienceOptions } from '../logins/audience.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from './context.js';
import { tokenOperand } from './guard.js';
import { isInAsyncFunction } from './source-twin.js';

/** A token for the Management API, asked for with `checkSession` beside a login that stays as it is. */
export interface SecondToken extends AudienceOptions {
  readonly login: Login;
  /** The call's domain, for a login whose own cannot be seen. */
  readonly domain: Login['domain'];
  readonly scopes: readonly string[];
}

const COMMENT =
  "// The login's own access token is for another API, so this one is asked for silently.";

/** The code to write by hand, for a finding. */
export function refuseSecondToken(at: NodePath, { scopes }: Pick<SecondToken, 'scopes'>): never {
  const code = [
    '',
    'webAuth.checkSession(',
    `  { audience: 'https://TENANT_DOMAIN/api/v2/', scope: '${scopes.join(' ')}', responseType: 'token' },`,
    '  (error, result) => { /* make the call here, with result.accessToken */ },',
    ');',
  ];
  throw new Refusal('other-audience', at, code.join('\n'));
}

/** The configured client as `target` can name it; failing that, one built the same way. */
function clientAt(rewrite: Rewrite, second: SecondToken, target: NodePath): Code {
  const { flow, draft } = rewrite;
  const client = second.login.client ?? second.login;
  const creation = client.site.path;
  const injected =
    client.sdk?.handle &&
    Object.values(target.scope.getAllBindings())
      .flatMap((binding) => binding.referencePaths.slice(0, 1))
      .filter((read) =>
        flow
          .externals(ref(read))
          .some(({ signature }) => client.sdk?.handle?.exec(signature)?.[0] === signature),
      );
  const names = (injected ?? holdersOf(flow, creation)).filter(
    (holder) =>
      holder !== creation &&
      is(holder, 'Identifier', 'MemberExpression') &&
      !(is(holder, 'Identifier') && isTarget(holder)),
  );
  const nearFirst = [...names.filter((holder) => meansTheSameAt(holder, target)), ...names];
  // A second Lock would listen for the login's redirect too; a second WebAuth is inert.
  const isRebuildable =
    client.transform === 'web-auth-config' &&
    is(creation, 'NewExpression') &&
    meansTheSameAt(creation, target);
  return draft.firstOf<Code>(
    () => refuseSecondToken(target, second),
    ...nearFirst.map((holder) => (): Code => moved(flow, draft, holder, target)),
    () =>
      isRebuildable
        ? codeOf(
            creation,
            sourceOf(creation)
              .replace(/\s*\n\s*/g, ' ')
              .replace(/, \}/g, ' }'),
          )
        : refuseSecondToken(target, second),
  );
}

function optionsAt(rewrite: Rewrite, second: SecondToken, target: NodePath): string {
  const { flow, draft } = rewrite;
  const { login, scopes } = second;
  const members = [
    `audience: ${printString(audienceAt(rewrite, login.domain.length > 0 ? login : { ...login, domain: second.domain }, target, second), styleAt(target))}`,
    `scope: ${quoted(scopes.join(' '), target)}`,
    `responseType: ${quoted('token', target)}`,
  ];
  // `checkSession` needs a redirect URI, which some apps only give call by call.
  const [redirect] =
    login.client && !readSetting(flow, login.client.settings, 'redirectUri').isPresent
      ? effectiveSetting(flow, login, 'redirectUri').refs
      : [];
  if (redirect)
    members.push(
      printProperty('redirectUri', moved(flow, draft, redirect.path, target).code, target),
    );
  return printObject(members, target);
}

/** Swaps `new auth0.Management(…)` for an object whose methods first get a token, and report its errors. */
export function silentManagementClient(
  rewrite: Rewrite,
  calls: readonly TracedCall[],
  second: SecondToken,
): void {
  const [{ client, domain: [domain] = [] } = {}] = calls;
  if (!client || !domain) return;
  const creation = client.creation.site.path;
  const constructor = child(creation, 'callee');
  const methods = unique(
    calls
      .filter(({ site }) => site.path !== creation)
      .flatMap(({ site }) => calleeName(site.path) ?? []),
  );
  const isAnnotated =
    creation.key === 'init' &&
    /Management/.test(sourceOf(child(parentOf(creation), 'id')).replace(/^\w+/, ''));
  if (
    !client.sdk.takesCallbacks ||
    methods.length === 0 ||
    isAnnotated ||
    !meansTheSameAt(constructor, scriptOf(creation).program)
  )
    refuseSecondToken(creation, second);

  const all = unique(
    rewrite.survey.calls
      .filter(
        (call) => call.client && scriptOf(call.client.creation.site.path) === scriptOf(creation),
      )
      .flatMap(({ site }) => calleeName(site.path) ?? []),
  );
  const name = helperFunction(rewrite.draft, creation, 'silentManagement', '', (helperName) =>
    managementHelper(
      helperName,
      creation,
      sourceOf(constructor),
      all.filter((method) => Object.hasOwn(ARGUMENTS, method)),
    ),
  );
  const domainCode = rewrite.draft.firstOf(
    () => moved(rewrite.flow, rewrite.draft, domain.path, creation),
    () => refuseSecondToken(creation, second),
  );
  const text = `${name}(${clientAt(rewrite, second, creation).code}, ${domainCode.code}, ${optionsAt(rewrite, second, creation)})`;
  rewrite.draft.edit(creation, startOf(creation), endOf(creation), text);
}

const ARGUMENTS: Readonly<Record<string, readonly string[]>> = {
  getUser: ['userId: string'],
  patchUserMetadata: ['userId: string', 'metadata'],
  patchUserAttributes: ['userId: string', 'user'],
  linkUser: ['userId: string', 'secondaryIdToken: string'],
};

function managementHelper(
  name: string,
  at: NodePath,
  constructor: string,
  methods: readonly string[],
): string {
  const { isModern } = styleAt(at);
  const members = methods.map((method) => {
    const given = ARGUMENTS[method] ?? [];
    const parameters = parameterList(at, ...given, 'callback: (error: any, result?: any) => void');
    return `    ${isModern ? `${method}(${parameters})` : `${method}: function (${parameters})`} {
      client.checkSession(options, ${callbackHead(at, 'error', 'result')} {
        if (error) return callback(error);
        ${isModern ? 'const' : 'var'} management = new ${constructor}(${printObject([printProperty('domain', 'domain', at), 'token: result.accessToken'], at)});
        management.${method}(${[...given.map(withoutType), 'callback'].join(', ')});
      });
    }`;
  });
  return `${COMMENT}
function ${name}(${parameterList(at, 'client', 'domain: string', 'options')}) {
  return {
${members.join(',\n')}
  };
}`;
}

function tokenPromise(rewrite: Rewrite, second: SecondToken, at: NodePath): string {
  const name = helperFunction(
    rewrite.draft,
    at,
    'getManagementToken',
    '',
    (helperName) => `${COMMENT}
function ${helperName}(${parameterList(at, 'client', 'options')}) {
  return new Promise${styleAt(at).isTypeScript ? '<string>' : ''}(${styleAt(at).isModern ? '(resolve, reject) =>' : 'function (resolve, reject)'} {
    client.checkSession(options, ${callbackHead(at, 'error', 'result')} {
      if (error) reject(error);
      else resolve(result.accessToken);
    });
  });
}`,
  );
  return `${name}(${clientAt(rewrite, second, at).code}, ${optionsAt(rewrite, second, at)})`;
}

/** The second token as an expression, where `await` is allowed. */
export function awaitedToken(rewrite: Rewrite, second: SecondToken, at: NodePath): string {
  return isInAsyncFunction(at)
    ? `await ${tokenPromise(rewrite, second, at)}`
    : refuseSecondToken(at, second);
}

/** Has a request wait for the second token, so that a failure to get it takes the request's own error path. */
export function silentRequest(
  rewrite: Rewrite,
  call: TracedCall,
  place: Route,
  second: SecondToken,
): void {
  const { draft } = rewrite;
  const { path } = tokenOperand(place).at;
  const sites = [call.site, ...callChain(call.site.frame).map((frame) => frame.call.site)].map(
    (site) => site.path,
  );
  const request = sites.find(
    (site) => contains(site, path) && enclosingFunction(site) === enclosingFunction(path),
  );
  const isChained = request?.key === 'object';
  const isWrappable =
    request &&
    call.request?.client.returnsPromise &&
    !/\b(?:await|yield)\b/.test(sourceOf(request));
  if (!isWrappable || (isInAsyncFunction(path) && !isChained))
    return draft.replace(path, awaitedToken(rewrite, second, path));

  const name = freeName(request, 'accessToken');
  const { isModern, semicolon } = styleAt(request);
  if (!isModern && /\b(?:this|arguments)\b/.test(sourceOf(request)))
    refuseSecondToken(request, second);
  draft.insert(
    request,
    startOf(request),
    `${tokenPromise(rewrite, second, request)}.then(${isModern ? `(${name}) => ` : `function (${name}) { return `}`,
  );
  draft.replace(path, name);
  draft.insert(request, endOf(request), isModern ? ')' : `${semicolon} })`);
}
