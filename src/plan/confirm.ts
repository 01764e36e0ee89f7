import type { NodePath } from '@babel/traverse';
import { splice } from '../edit/splice.js';
import type { Ref } from '../flow/ref.js';
import { groupBy } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import type { App } from '../project/types.js';
import { calleeName, endOf, sourceOf, startOf } from '../syntax/nodes.js';
import { carries, placesOn, type Route } from '../trace/routes.js';
import { surveyApp, type OtherRequest, type TracedCall } from '../trace/survey.js';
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

const fileOf = (path: NodePath): string => scriptOf(path).file.name;

const sends = ({ deliveries }: OtherRequest | TracedCall, kind: 'id' | 'access'): boolean =>
  deliveries.some(({ route }) => carries(route, kind));

/** The same app before and after its edits. A request may be in one survey and not in the other. */
class Comparison {
  constructor(
    private readonly before: Migration,
    private readonly after: Migration,
    private readonly edits: readonly TextEdit[],
  ) {}

  /** Every call that is left, every stray URL and every unread file was so before. */
  hasNoNewProblem(): boolean {
    const { before, after, edits } = this;
    const left = ({ cases }: Migration): TracedCall[] =>
      cases.filter((one) => !isActive(one)).map(({ call }) => call);
    const known = left(before).flatMap((call) => this.sameCalls(call));
    const strays = ({ survey }: Migration): string[] =>
      survey.strayUrls.map((url) => `${fileOf(url)} ${sourceOf(url)}`);
    return (
      left(after).every((call) => known.includes(call)) &&
      strays(after).every((url) => strays(before).includes(url)) &&
      !after.survey.flow.app
        .unread()
        .some(({ name }) => edits.some(({ file }) => file.name === name))
    );
  }

  /** Each migrated call is still made, and no longer with an ID token. */
  callsHaveAccessTokens(): boolean {
    const { cases } = this.after;
    const isLeft = (call: TracedCall): boolean =>
      cases.some((one) => one.call === call && !isActive(one));
    return movingCases(this.before).every(({ call }) => {
      // One place may make several calls, of which some are rightly left.
      const same = this.sameCalls(call).filter((one) => !isLeft(one));
      return same.length > 0 && same.every((one) => !sends(one, 'id'));
    });
  }

  /** No request to another host loses its ID token, or gains the access token. */
  otherHostsKeepTokens(): boolean {
    const elsewhere = ({ survey }: Migration): OtherRequest[] =>
      survey.others.filter(({ isToTenant }) => !isToTenant);
    const pairs = elsewhere(this.before).map((was) => ({
      was,
      now: this.sameRequests(was, elsewhere(this.after)),
    }));
    const sentItBefore = (request: OtherRequest): boolean =>
      pairs.some(({ was, now }) => now.includes(request) && sends(was, 'access'));
    return (
      pairs.every(
        ({ was, now }) =>
          now.length === 0 || !sends(was, 'id') || now.some((one) => sends(one, 'id')),
      ) &&
      elsewhere(this.after).every(
        (request) =>
          sentItBefore(request) ||
          !request.deliveries.some(({ route }) => this.bringsAccessToken(route)),
      )
    );
  }

  /** Whether new code is on the way of an access token. Where none is, the token went that way before. */
  private bringsAccessToken(route: Route): boolean {
    return placesOn(route).some(
      (place) => carries(place, 'access') && !carries(place, 'id') && this.isEdited(place.at.path),
    );
  }

  private sameCalls({ site, description }: TracedCall): TracedCall[] {
    const alike = this.after.survey.calls.filter((call) => call.description === description);
    return this.nearest(site.path, alike, (call) => call.site.path);
  }

  private sameRequests(
    { request }: OtherRequest,
    candidates: readonly OtherRequest[],
  ): OtherRequest[] {
    const chain = callChain(request.site);
    const alike = candidates.filter(
      (other) => spell(callChain(other.request.site)) === spell(chain),
    );
    return chain.reduce(
      (left, call, depth) =>
        this.nearest(call, left, (other) => callChain(other.request.site)[depth] ?? call),
      alike,
    );
  }

  /** Those that stand where the edits put `original`; if it was moved, all in its file; else all. */
  private nearest<Item>(
    original: NodePath,
    items: readonly Item[],
    pathOf: (item: Item) => NodePath,
  ): Item[] {
    const inFile = items.filter((item) => fileOf(pathOf(item)) === fileOf(original));
    const start = startOf(original);
    const shifted = start + growth(this.editsIn(original).filter(({ end }) => end <= start));
    const inPlace = inFile.filter((item) => startOf(pathOf(item)) === shifted);
    return [inPlace, inFile].find(({ length }) => length > 0) ?? [...items];
  }

  /** Whether a node of the edited app holds new text. */
  private isEdited(path: NodePath): boolean {
    const edits = this.editsIn(path).toSorted((a, b) => a.start - b.start || a.end - b.end);
    return edits.some(({ start, text }, index) => {
      const shifted = start + growth(edits.slice(0, index));
      return shifted < endOf(path) && startOf(path) < shifted + text.length;
    });
  }

  private editsIn(path: NodePath): TextEdit[] {
    return this.edits.filter(({ file }) => file.name === fileOf(path));
  }
}

/** A call, and the calls that it runs for. */
function callChain({ path, frame }: Ref): NodePath[] {
  return [path, ...(frame ? callChain(frame.call.site) : [])];
}

const spell = (chain: readonly NodePath[]): string =>
  chain.map((call) => `${fileOf(call)} ${calleeName(call)}`).join();

function growth(edits: readonly TextEdit[]): number {
  return edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
}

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
