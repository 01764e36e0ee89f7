import type { NodePath } from '../ast/path.js';
import { splice } from '../edit/splice.js';
import type { Ref } from '../flow/ref.js';
import { groupBy } from '../project/collections.js';
import type { App } from '../project/types.js';
import { calleeName, sourceOf } from '../syntax/nodes.js';
import { carries, placesOn, type Route } from '../trace/routes.js';
import { surveyApp, type OtherRequest, type TracedCall } from '../trace/survey.js';
import { counterpartsAmong, fileOf, Offsets } from './counterparts.js';
import { draftEdits, type Drafted } from './drafting.js';
import { Suppressions } from './findings/suppressions.js';
import { isActive, movingCases, type Migration } from './migration.js';
import { planMigration } from './planner.js';
import { Refusal } from './refusal.js';
import type { TextEdit } from './types.js';

/** Traces the edited app from scratch, and takes every edit out unless it does what was planned. */
export function confirm(drafted: Drafted): Drafted {
  const { migration, edits } = drafted;
  if (edits.length === 0) return drafted;
  const { survey, options, transforms } = migration;
  const app = edited(survey.flow.app, edits);
  const again = draftEdits(
    planMigration(surveyApp(app, options), options, transforms, new Suppressions(app)),
  );
  const comparison = new Comparison(migration, again.migration, edits);
  const holds =
    // A search that was cut short may have missed a place that the edit needs.
    !survey.flow.solver.hasGivenUp &&
    again.edits.length === 0 &&
    comparison.hasNoNewProblem() &&
    comparison.callsHaveAccessTokens() &&
    comparison.otherHostsKeepTokens();
  return holds ? drafted : { migration: abandoned(migration), edits: [], caveats: [] };
}

function edited(app: App, edits: readonly TextEdit[]): App {
  const byFile = [...groupBy(edits, ({ file }) => file)];
  const grown = byFile.reduce((one, [file]) => (file.isNew ? one.withFile(file) : one), app);
  return grown.withTexts(new Map(byFile.map(([file, own]) => [file.path, splice(file.text, own)])));
}

const sends = ({ deliveries }: OtherRequest | TracedCall, kind: 'id' | 'access'): boolean =>
  deliveries.some(({ route }) => carries(route, kind));

/** The same app before and after its edits. A request may be in one survey and not in the other. */
class Comparison {
  private readonly offsets: Offsets;
  private readonly sameCalls: (call: TracedCall) => readonly TracedCall[];

  constructor(
    private readonly before: Migration,
    private readonly after: Migration,
    private readonly edits: readonly TextEdit[],
  ) {
    this.offsets = new Offsets(edits);
    this.sameCalls = counterpartsAmong(
      after.survey.calls,
      this.offsets,
      ({ description }) => description,
      ({ site }) => [site.path],
    );
  }

  /** Every call that is left, every stray URL and every unread file was so before. */
  hasNoNewProblem(): boolean {
    const { before, after, edits } = this;
    const known = new Set(callsLeft(before).flatMap(this.sameCalls));

    const strays = ({ survey }: Migration): string[] =>
      survey.strayUrls.map((url) => `${fileOf(url)} ${sourceOf(url)}`);
    return (
      callsLeft(after).every((call) => known.has(call)) &&
      strays(after).every((url) => strays(before).includes(url)) &&
      !after.survey.flow.app
        .unread()
        .some(({ name }) => edits.some(({ file }) => file.name === name))
    );
  }

  /** Each migrated call is still made, and no longer with an ID token. */
  callsHaveAccessTokens(): boolean {
    const left = new Set(callsLeft(this.after));

    return movingCases(this.before).every(({ call }) => {
      // One place may make several calls, of which some are rightly left.
      const same = this.sameCalls(call).filter((one) => !left.has(one));
      return same.length > 0 && same.every((one) => !sends(one, 'id'));
    });
  }

  /** No request to another host loses its ID token, or gains the access token. */
  otherHostsKeepTokens(): boolean {
    const elsewhere = ({ survey }: Migration): OtherRequest[] =>
      survey.others.filter(({ isToTenant }) => !isToTenant);
    const chainOf = ({ request }: OtherRequest): NodePath[] => callChain(request.site);
    const sameRequests = counterpartsAmong(
      elsewhere(this.after),
      this.offsets,
      (one) => spell(chainOf(one)),
      chainOf,
    );
    const pairs = elsewhere(this.before).map((was) => ({ was, now: sameRequests(was) }));
    const sentItBefore = new Set(
      pairs.flatMap(({ was, now }) => (sends(was, 'access') ? now : [])),
    );

    return (
      pairs.every(
        ({ was, now }) =>
          now.length === 0 || !sends(was, 'id') || now.some((one) => sends(one, 'id')),
      ) &&
      elsewhere(this.after).every(
        (request) =>
          sentItBefore.has(request) ||
          !request.deliveries.some(({ route }) => this.bringsAccessToken(route)),
      )
    );
  }

  /** Whether new code is on the way of an access token. Where none is, the token went that way before. */
  private bringsAccessToken(route: Route): boolean {
    return placesOn(route).some(
      (place) =>
        carries(place, 'access') && !carries(place, 'id') && this.offsets.isEdited(place.at.path),
    );
  }
}

const callsLeft = ({ cases }: Migration): TracedCall[] =>
  cases.filter((one) => !isActive(one)).map(({ call }) => call);

/** A call, and the calls that it runs for. */
function callChain({ path, frame }: Ref): NodePath[] {
  return [path, ...(frame ? callChain(frame.call.site) : [])];
}

const spell = (chain: readonly NodePath[]): string =>
  chain.map((call) => `${fileOf(call)} ${calleeName(call)}`).join();

function abandoned(migration: Migration): Migration {
  const { cases, editedLogins, refusedLogins } = migration;
  const obstacles = [new Refusal('edit-unproved')];
  return {
    ...migration,
    cases: cases.map((one) => (isActive(one) ? { ...one, obstacles } : one)),
    refusedLogins: new Map([
      ...refusedLogins,
      ...editedLogins.map((login) => [login, obstacles] as const),
    ]),
    editedLogins: [],
    changedLogins: [],
  };
}
