import type { NodePath } from '@babel/traverse';
import { ID_TOKEN_MEMBERS } from '../auth0/protocol.js';
import type { Flow } from '../flow/flow.js';
import { holdersOf, siteOf, type Sighting } from '../flow/forward/uses.js';
import { isTestOf } from '../flow/test-files.js';
import { handsOut } from '../http/outlets.js';
import { isOnlyTested } from '../syntax/conditions.js';
import { children, isCall, keyOf, operatorOf, parentOf } from '../syntax/nodes.js';
import type { Login } from './logins.js';
import { resultsOf } from './results.js';

/** What the app does with its logins' results, besides reading a token from them. */
export class ResultUses {
  /** Each result, with the name of its access token. */
  private readonly results: readonly { path: NodePath; member: string }[];

  constructor(
    private readonly flow: Flow,
    logins: readonly Login[],
    sessions: readonly NodePath[] = [],
  ) {
    // A client also gives profiles and errors. A result is what an ID token is read from.
    this.results = [...resultsOf(flow, logins), ...sessions].flatMap((path) =>
      Object.entries(ID_TOKEN_MEMBERS)
        .filter(([idToken]) => this.sightings(path, idToken).some(({ kind }) => kind === 'holder'))
        .map(([, member]) => ({ path, member })),
    );
  }

  /** The calls that send a whole result out of the app. `requests` go to other hosts than the tenant. */
  sendsOut(requests: readonly NodePath[]): NodePath[] {
    const containers = new Set(this.ofAccessToken('container'));
    const isGivenResult = (call: NodePath): boolean =>
      isCall(call) && children(call, 'arguments').some((given) => containers.has(given));
    return [...requests, ...this.ofAccessToken('exposure').filter(handsOut)].filter(isGivenResult);
  }

  /** Where a branch is taken once a result has an access token. With either token, it was taken before. */
  accessTokenTests(): NodePath[] {
    return this.ofAccessToken('holder').filter(
      (read) => isOnlyTested(read) && ![read, parentOf(read)].map(operatorOf).includes('||'),
    );
  }

  /** Where a result's `scope` must be exactly some text. */
  scopeComparisons(): NodePath[] {
    return this.results
      .flatMap(({ path }) => holdersOf(this.flow, path))
      .filter((holder) => holder.key === 'object' && keyOf(parentOf(holder)) === 'scope')
      .map(parentOf)
      .filter((read) => /^[!=]==?$/.test(operatorOf(parentOf(read)) ?? '') && !isOnlyTested(read));
  }

  private ofAccessToken(kind: Sighting['kind']): NodePath[] {
    return this.results
      .flatMap(({ path, member }) => this.sightings(path, member))
      .filter((sighting) => sighting.kind === kind)
      .map(siteOf);
  }

  private sightings(result: NodePath, key: string): Sighting[] {
    return this.flow
      .sightings(result, { key, value: result, inner: undefined })
      .filter((sighting) => !isTestOf(siteOf(sighting), result));
  }
}
