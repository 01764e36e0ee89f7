import type { NodePath } from '@babel/traverse';
import type { Draft } from '../../src/edit/code/draft.js';
import {
  CALLBACK,
  callbackHead,
  helperFunction,
  parameterList,
} from '../../src/edit/code/helpers.js';
import { styleAt } from '../../src/edit/code/style.js';
import { printUserRequest, type Surroundings, type Transport } from './user-request.js';

const COMMENT =
  '// With an audience Auth0 gives standard claims only. The rest is in the Management API.';
const ORIGIN = 'origin: string';

/** Writes the functions that put the whole user where the app used to find it. Each returns its name. */
export class ProfileHelpers {
  constructor(
    private readonly draft: Draft,
    private readonly at: NodePath,
    private readonly transport: Transport,
  ) {}

  /** What every helper takes first. */
  get leadingArguments(): string[] {
    return this.transport === '$http' ? ['$http'] : [];
  }

  /** Stands in for an SDK method that asks `/userinfo`. */
  loader(method: string): string {
    const request = this.request({
      token: 'accessToken',
      fail: 'callback',
      succeed: 'callback(null, claims);',
    });
    return this.define(
      'getFullProfile',
      ['client', ORIGIN, 'accessToken', CALLBACK],
      `\
  client.${method}(accessToken, ${callbackHead(this.at, 'error', 'claims')} {
    if (error) return callback(error);
${request}
  });`,
    );
  }

  /** Wraps a callback that gets an error or a login's result. */
  callbackWrapper(): string {
    const request = this.request({
      token: 'result.accessToken',
      fail: 'callback',
      succeed: 'callback(null, result);',
    });
    return this.define(
      'withFullProfile',
      [ORIGIN, CALLBACK],
      `\
  return ${callbackHead(this.at, 'error', 'result')} {
    if (error || !result || !result.idTokenPayload) return callback(error, result);
    ${styleAt(this.at).keyword} claims = result.idTokenPayload;
${request}
  };`,
    );
  }

  /** Wraps a listener of Lock's `authenticated`. A failure takes the way of a failed login. */
  listenerWrapper(): string {
    const request = this.request({
      token: 'result.accessToken',
      fail: 'fail',
      succeed: 'listener(result);',
    });
    return this.define(
      'withFullProfile',
      ['lock', ORIGIN, 'listener: (result: any) => void'],
      `\
  ${styleAt(this.at).keyword} fail = lock.emit.bind(lock, 'authorization_error');
  return ${callbackHead(this.at, 'result')} {
    ${styleAt(this.at).keyword} claims = result.idTokenPayload;
${request}
  };`,
    );
  }

  private request(surroundings: Surroundings): string {
    return printUserRequest(this.at, this.transport, surroundings).replace(/^/gm, '    ');
  }

  private define(wanted: string, parameters: readonly string[], body: string): string {
    const list = parameterList(this.at, ...this.leadingArguments, ...parameters);
    return helperFunction(
      this.draft,
      this.at,
      wanted,
      body,
      (name) => `${COMMENT}\nfunction ${name}(${list}) {\n${body}\n}`,
    );
  }
}
