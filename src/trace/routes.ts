import type { NodePath } from '../ast/path.js';
import { budget } from '../flow/budget.js';
import type { Flow } from '../flow/flow.js';
import { cellOf, contentsOf } from '../flow/models/cells.js';
import { callAt, childRef, childRefs, receiverRef, type Ref } from '../flow/ref.js';
import { operandsOf } from '../flow/text.js';
import {
  isStep,
  isText,
  OVER_BUDGET,
  step,
  UNDEFINED,
  type Origin,
  type Via,
} from '../flow/values.js';
import { calleeName, is, isConcatenation, isMember, parentOf, sourceOf } from '../syntax/nodes.js';
import type { Crossing, Crossings } from './crossings.js';
import { dependsOnFragment, namedToken } from './fragment.js';
import type { Grant } from './grants.js';
import { lookedUpAt, recordings } from './token-record.js';
import { classify, sourceId, type Source, type Token } from './tokens.js';

export interface Edge {
  readonly via: Via;
  readonly route: Route;
}

/** One place on a token's way, with the places that it comes from. */
export interface Route {
  readonly at: Ref;
  readonly from: Edge[];
  /** The tokens that start here. */
  readonly starts: Token[];
}

const MAX_ROUTE_LENGTH = 1000;
const CUTS_TEXT = /\[\d+\]$|\.(?:split|substring|substr|slice|pop|shift)\([^()]*\)$/;

/** Builds routes on demand and shares their common parts. They may have cycles. */
export class Routes {
  private readonly known = new Map<string, Route>();
  private readonly begun: string[] = [];
  private depth = 0;
  /** The unknown starts of the route in the making. With many, it runs through a general container. */
  private strangers = 0;

  constructor(
    private readonly flow: Flow,
    private readonly grants: readonly Grant[],
    private readonly crossings?: Crossings,
  ) {}

  of(at: Ref): Route {
    let route = this.known.get(at.id);
    if (route) return route;
    route = { at, from: [], starts: [] };
    this.known.set(at.id, route);
    const start = this.begun.push(at.id) - 1;
    if (this.depth++ === 0) this.strangers = 0;
    try {
      if (this.depth > MAX_ROUTE_LENGTH || this.strangers > budget('values'))
        route.starts.push({ kind: 'over-budget' });
      else this.fill(route);
    } catch (error) {
      // A side question that gives up must leave no half route, which would pass for an empty one.
      for (const id of this.begun.splice(start)) this.known.delete(id);
      throw error;
    } finally {
      this.depth--;
    }
    return route;
  }

  /** For a place that only its name led to. Where the search gives up, the token is unknown. */
  tryOf(at: Ref): Route {
    const route = this.known.get(at.id) ?? this.flow.tryAt(at.path, () => this.of(at));
    return route ?? { at, from: [], starts: [{ kind: 'unknown' }] };
  }

  private fill(route: Route): void {
    const { at } = route;
    const key = lookedUpAt(this.flow, at);
    if (key) return settle(route, this.lookedUp(key));
    const origins = this.flow.tryStep('routeStep', () => this.originsOf(at));
    for (const origin of origins?.answer ?? [OVER_BUDGET]) {
      if (isStep(origin)) route.from.push({ via: origin.via, route: this.of(origin.from) });
      else route.starts.push(...classify(this.flow.app, origin, at, this.grants));
    }
    this.strangers += route.starts.filter(isLost).length;
    const isExplained =
      tokensOn(route).some((token) => 'source' in token) ||
      route.from.some(({ via }) => via === 'storage');
    if (!isExplained) this.explainByName(route);
    const { crossings } = this;
    if (!crossings || sourcesOn(route).length > 0) return;
    const found = this.flow.tryStep('routeStep', () => crossings.into(at));
    if (found) this.cross(route, found.answer);
    else route.starts.push({ kind: 'over-budget' });
  }

  /** An ID token may come this way, beside whatever else does. A machine's token explains the place. */
  private cross(route: Route, crossings: readonly Crossing[]): void {
    const edges = crossings.map(({ from, member }): Edge => ({
      via: 'library',
      route: member ? { at: from, from: [], starts: [member] } : this.of(from),
    }));
    if (edges.some((edge) => carries(edge.route, 'id'))) route.starts.push({ kind: 'unknown' });
    else if (edges.length > 0)
      settle(
        route,
        route.starts.filter(({ kind }) => kind !== 'unknown'),
        [...route.from],
      );
    route.from.push(...edges);
  }

  /** The record gives the access token of each login that it was told of, and any other token back. */
  private lookedUp(idToken: Ref): Token[] {
    const tokens = tokensOn(this.of(idToken));
    const recorded = recordings(this.flow).flatMap((call) =>
      tokensOn(this.of(call.accessToken)).some(
        ({ kind }) => kind === 'access' || kind === 'unaffected',
      )
        ? sourcesOn(this.of(call.idToken), 'id').map(sourceId)
        : [],
    );
    const isRecorded = (token: Token): boolean =>
      token.kind === 'id' && recorded.includes(sourceId(token.source));
    // What else may come by an unseen way was put to a person when the record was added.
    return tokens
      .filter(({ kind }) => kind !== 'unknown' || !tokens.some(isRecorded))
      .map((token) =>
        isRecorded(token) && 'source' in token ? { kind: 'access', source: token.source } : token,
      );
  }

  private originsOf(at: Ref): Origin[] {
    const operands = joinedBy(at);
    if (operands) return operands.map((operand) => step('operand', operand));
    const origins = this.flow.origins(at);
    if (origins.length === 0 && isMemberOfNothing(this.flow, at)) return [UNDEFINED];
    return origins.flatMap((origin) => {
      if (isStep(origin)) return [origin];
      // A ref or a subject is on the token's way like the token itself.
      const cell = cellOf(origin);
      if (cell) return contentsOf(this.flow, cell);
      const holes = isText(origin) ? origin.parts.flatMap(({ hole }) => hole ?? []) : [];
      return holes.length > 0 ? holes.map((hole) => stepIntoHole(at, hole)) : [origin];
    });
  }

  /** Where the trace has no answer, the protocol's own names still tell a parsed fragment's tokens. */
  private explainByName(route: Route): void {
    const { at } = route;
    const named = namedToken(at.path);
    if (named && dependsOnFragment(this.flow, at))
      return settle(route, [{ kind: named.kind, source: { kind: 'fragment' } }]);
    if (route.from.length > 0) return;
    const text = textCutAt(at);
    const whole = text && this.of(text);
    if (whole && sourcesOn(whole).some(({ kind }) => kind === 'fragment'))
      settle(route, [], [{ via: 'operand', route: whole }]);
  }
}

export const isLost = ({ kind }: Token): boolean => kind === 'unknown' || kind === 'over-budget';

/** `result.idToken`, in the run of a callback that got an error and no result. */
function isMemberOfNothing(flow: Flow, at: Ref): boolean {
  const objects = isMember(at.path) ? flow.values(childRef(at, 'object')) : [];
  return objects.length > 0 && objects.every(({ kind }) => kind === 'primitive');
}

/** The parts of a string that is put together in place. */
function joinedBy(at: Ref): Ref[] | undefined {
  if (isConcatenation(at.path)) return operandsOf(at);
  const receiver = receiverRef(at);
  if (!receiver) return undefined;
  const { args } = callAt(at);
  const name = calleeName(at.path);
  if (name === 'join' && is(receiver.path, 'ArrayExpression'))
    return childRefs(receiver, 'elements');
  if (!is(receiver.path, 'StringLiteral', 'TemplateLiteral')) return undefined;
  if (name === 'concat') return [receiver, ...args];
  return name === 'replace' ? args.slice(1) : undefined;
}

/** What `header += token` adds is assigned; any other hole is filled out of sight. */
function stepIntoHole({ path }: Ref, hole: Ref): Origin {
  const isAdded = path.key === 'left' && parentOf(hole.path) === parentOf(path);
  return step(isAdded ? 'assignment' : 'library', hole);
}

function settle(route: Route, starts: readonly Token[], from: readonly Edge[] = []): void {
  route.starts.splice(0, Infinity, ...starts);
  route.from.splice(0, Infinity, ...from);
}

/** What `match[1]` or `text.split('&')` cuts a piece out of. */
function textCutAt(at: Ref): Ref | undefined {
  if (!CUTS_TEXT.test(sourceOf(at.path))) return undefined;
  return isMember(at.path) ? childRef(at, 'object') : receiverRef(at);
}

/** The steps by which an ID token reaches a place. */
export function idEdges({ from }: Route): Edge[] {
  return from.filter(({ route }) => carries(route, 'id'));
}

/** Every place on a route, the end first. */
export function placesOn(route: Route): Route[] {
  const places = new Set([route]);
  for (const place of places) for (const { route: earlier } of place.from) places.add(earlier);
  return [...places];
}

export function tokensOn(route: Route): Token[] {
  return placesOn(route).flatMap(({ starts }) => starts);
}

export function sourcesOn(route: Route, kind?: 'id' | 'access'): Source[] {
  return tokensOn(route).flatMap((token) =>
    'source' in token && token.kind === (kind ?? token.kind) ? token.source : [],
  );
}

export function carries(route: Route, kind: Token['kind']): boolean {
  return tokensOn(route).some((token) => token.kind === kind);
}

/** Whether every branch was followed to its start, and none starts with a token. */
export function isAlwaysEmpty(route: Route): boolean {
  return placesOn(route).every(
    ({ from, starts }) =>
      from.length + starts.length > 0 && starts.every(({ kind }) => kind === 'empty'),
  );
}

/** The shortest way from a token of the given kind to the end of the route. */
export function wayOf(route: Route, kind: Token['kind']): NodePath[] {
  const ways = new Map([[route, [route.at.path]]]);
  for (const [place, way] of ways) {
    if (place.starts.some((token) => token.kind === kind)) return way;
    for (const { route: earlier } of place.from)
      if (!ways.has(earlier)) ways.set(earlier, [earlier.at.path, ...way]);
  }
  return [route.at.path];
}
