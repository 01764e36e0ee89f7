import type { NodePath } from '../ast/path.js';
import { ID_TOKEN_MEMBERS } from '../auth0/protocol.js';
import type { Flow } from '../flow/flow.js';
import { siteOf, type Sighting } from '../flow/forward/uses.js';
import { isTestOf } from '../flow/test-files.js';
import { bindingOf } from '../flow/variables.js';
import { handsOut } from '../http/outlets.js';
import { isOnlyTested } from '../syntax/conditions.js';
import { child, isMember, keyOf, membersReadOf, operatorOf, parentOf } from '../syntax/nodes.js';
import type { Login } from './logins.js';
import { resultsOf } from './results.js';

/** What the app does with its logins' results, besides reading a token from them. */
export class ResultUses {
  /** The places that each result gets to. */
  private readonly sightings: readonly Sighting[];

  constructor(flow: Flow, logins: readonly Login[], sessions: readonly NodePath[] = []) {
    // A client also gives profiles and errors. A result is what an ID token is read from.
    this.sightings = [...resultsOf(flow, logins), ...sessions]
      .map((result) => flow.sightings(result).filter((one) => !isTestOf(siteOf(one), result)))
      .filter((found) => readsAmong(found, Object.keys(ID_TOKEN_MEMBERS)).length > 0)
      .flat();
  }

  /** The calls that send a whole result out of the app. `requests` go to other hosts than the tenant. */
  sendsOut(requests: readonly NodePath[]): NodePath[] {
    const given = this.sightings
      .flatMap((one) => (one.kind === 'holder' || one.kind === 'container' ? one.path : []))
      .filter((path) => path.listKey === 'arguments');
    return given.map(parentOf).filter((call) => requests.includes(call) || handsOut(call));
  }

  /** Where a branch is taken once a result has an access token. With either token, it was taken before. */
  accessTokenTests(): NodePath[] {
    return readsAmong(this.sightings, Object.values(ID_TOKEN_MEMBERS))
      .flatMap((read) =>
        isMember(read) ? [read] : (bindingOf(child(read, 'value'))?.referencePaths ?? []),
      )
      .filter((read) => isOnlyTested(read) && operatorOf(parentOf(read)) !== '||');
  }

  /** Where a result's `scope` must be exactly some text. */
  scopeComparisons(): NodePath[] {
    return readsAmong(this.sightings, ['scope']).filter(
      (read) => /^[!=]==?$/.test(operatorOf(parentOf(read)) ?? '') && !isOnlyTested(read),
    );
  }
}

/** The members and the properties of patterns, by some names, that are read of the value itself. */
function readsAmong(sightings: readonly Sighting[], names: readonly string[]): NodePath[] {
  return sightings
    .flatMap((one) => (one.kind === 'holder' ? membersReadOf(one.path) : []))
    .filter((read) => names.includes(keyOf(read) ?? ''));
}
