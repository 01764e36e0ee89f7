import type { NodePath } from '../../src/ast/path.js';
import {
  CALLBACK,
  callbackHead,
  helperFunction,
  parameterList,
  sharedHelper,
  sharedHome,
  type Helper,
} from '../../src/edit/code/helpers.js';
import { styleAt } from '../../src/edit/code/style.js';
import { bindingOf } from '../../src/flow/variables.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { printUserRequest, type Surroundings, type Transport } from './user-request.js';

const COMMENT = `\
// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.`;
const LINE_WIDTH = 80;
const PROFILE = 'auth0.Auth0UserProfile';
const RESULT = 'auth0.Auth0DecodedHash';

/** Writes the functions that put the whole user where the app used to find it. Each returns its name. */
export class ProfileHelpers {
  constructor(
    private readonly rewrite: Rewrite,
    /** Where the login's client is made. */
    private readonly client: NodePath,
    private readonly at: NodePath,
    private readonly transport: Transport,
    /** Whether the SDK's types are there to be named. */
    private readonly isTyped: boolean,
  ) {}

  /** What every helper takes first. */
  get leadingArguments(): string[] {
    return this.transport.startsWith('$') ? [this.transport] : [];
  }

  /** Stands in for an SDK method that asks `/userinfo`. */
  loader(method: string): string {
    const request = this.request({
      token: 'accessToken',
      fail: (error) => `callback(${error}${this.isTyped ? ', claims' : ''})`,
      succeed: `callback(${this.isTyped ? 'error' : 'null'}, claims);`,
      errorType: 'auth0.Auth0Error',
    });
    const callback =
      method === 'userInfo'
        ? `auth0.Auth0Callback<${PROFILE}>`
        : `(error: auth0.Auth0Error, profile: ${PROFILE}) => void`;
    const client = `client: { ${method}(token: string, done: typeof callback): void }`;
    return this.define(
      'getFullProfile',
      this.isTyped
        ? [client, this.tenant, 'accessToken: string', `callback: ${callback}`]
        : ['client', this.tenant, 'accessToken: string', CALLBACK],
      `\
  client.${method}(accessToken, ${this.head('error', 'claims')} {
    if (error) return callback(error${this.isTyped ? ', claims' : ''});
${request}
  });`,
    );
  }

  /** Wraps a callback that gets an error or a login's result, whose types depend on the method. */
  callbackWrapper(): string {
    const request = this.request({
      token: 'result.accessToken',
      fail: (error) => `callback(${error}${this.isTyped ? ', result' : ''})`,
      succeed: `callback(${this.isTyped ? 'error' : 'null'}, result);`,
      errorType: 'Failure',
    });
    return this.define(
      'withFullProfile',
      [this.tenant, this.isTyped ? 'callback: (error: Failure, result: Result) => void' : CALLBACK],
      `\
  return ${this.isTyped ? '(error: Failure, result: Result) =>' : this.head('error', 'result')} {
    ${styleAt(this.at).keyword} claims = result && result.idTokenPayload;
    if (error || ${this.isTyped ? '!result || ' : ''}!claims) return callback(error, result);
${request}
  };`,
      ['Failure extends auth0.Auth0Error | null', `Result extends ${RESULT} | null | undefined`],
    );
  }

  /** Wraps a listener of Lock's `authenticated`. A failure takes the way of a failed login. */
  listenerWrapper(): string {
    // Lock's types leave `emit` out.
    const emitter = this.isTyped ? '(lock as { emit(...args: unknown[]): void })' : 'lock';
    const request = this.request({
      token: 'result.accessToken',
      fail: (error) => `${emitter}.emit('authorization_error', ${error})`,
      succeed: 'listener(result);',
      errorType: 'unknown',
    });
    return this.define(
      'withFullProfile',
      this.isTyped
        ? ['lock: object', this.tenant, 'listener: (result: Result) => void']
        : ['lock', this.tenant, 'listener: (result: any) => void'],
      `\
  return ${this.isTyped ? '(result: Result) =>' : this.head('result')} {
    ${styleAt(this.at).keyword} claims = result.idTokenPayload;
${request}
  };`,
      [`Result extends ${RESULT}`],
    );
  }

  private get tenant(): string {
    return this.transport === 'sdk' ? 'domain: string' : 'origin: string';
  }

  private head(...parameters: string[]): string {
    return this.isTyped ? `(${parameters.join(', ')}) =>` : callbackHead(this.at, ...parameters);
  }

  private request(surroundings: Surroundings): string {
    const errorType = this.isTyped ? surroundings.errorType : undefined;
    const lines = printUserRequest(this.at, this.transport, { ...surroundings, errorType });
    return lines.replace(/^/gm, '    ');
  }

  private define(
    wanted: string,
    parameters: readonly string[],
    body: string,
    typeParameters: readonly string[] = [],
  ): string {
    const list = [...this.leadingArguments, ...parameters].map((one) =>
      parameterList(this.at, one),
    );
    const types = this.isTyped && typeParameters.length > 0 ? `<${wrapped(typeParameters)}>` : '';
    const { flow, draft } = this.rewrite;
    const helper: Helper = {
      name: wanted,
      variant: body,
      write: (name) =>
        `${COMMENT}\nfunction ${name}${types}(${wrapped(list, `function ${name}() {`)}) {\n${body}\n}`,
    };
    const here = (): string => helperFunction(draft, this.at, helper);
    // The other transports are names that only this file may have.
    const isPortable = /^(?:xhr|fetch|\$\w+)$/.test(this.transport);
    const home = isPortable ? sharedHome(flow, this.client, this.at) : undefined;
    return home && !bindingOf(home, 'fetch')
      ? draft.firstOf(() => sharedHelper(flow, draft, home, this.at, helper), here)
      : here();
  }
}

/** On one line if they fit beside `rest`, and else each on its own. */
function wrapped(items: readonly string[], rest = ''): string {
  const line = items.join(', ');
  return line.length + rest.length <= LINE_WIDTH ? line : `\n  ${items.join(',\n  ')}\n`;
}
