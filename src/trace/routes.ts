import type { NodePath } from '@babel/traverse';
import type { Flow } from '../flow/flow.js';
import { childRef, receiverRef, type Ref } from '../flow/ref.js';
import { isCall, isConcatenation, isMember, keyOf, sourceOf } from '../flow/syntax.js';
import { operandsOf } from '../flow/text.js';
import { isStep, step, type Origin, type Via } from '../flow/values.js';
import { dependsOnFragment, namedToken } from './fragment.js';
import type { Grant } from './hand-built-logins.js';
import { classify, type Source, type Token } from './tokens.js';

/** One place on a token's way, with the places that it comes from. */
export interface Route {
  readonly at: Ref;
  readonly from: { readonly via: Via; readonly route: Route }[];
  /** The tokens that start here. */
  readonly starts: Token[];
}

const MAX_ROUTE_LENGTH = 300;
const READS_TEXT = /\[\d+\]$|\.(?:split|substring|substr|slice|pop|shift)\([^()]*\)$/;

/** Builds routes on demand and shares their common stretches. They may have cycles. */
export class Routes {
  private readonly known = new Map<string, Route>();
  private depth = 0;

  constructor(
    private readonly flow: Flow,
    private readonly grants: readonly Grant[],
  ) {}

  of(at: Ref): Route {
    let route = this.known.get(at.id);
    if (route) return route;
    route = { at, from: [], starts: [] };
    this.known.set(at.id, route);
    if (this.depth >= MAX_ROUTE_LENGTH) route.starts.push({ kind: 'over-budget' });
    else {
      this.depth++;
      this.fill(route);
      this.depth--;
    }
    return route;
  }

  private fill(route: Route): void {
    const { at } = route;
    for (const origin of this.originsOf(at)) {
      if (isStep(origin)) route.from.push({ via: origin.via, route: this.of(origin.from) });
      else route.starts.push(...classify(origin, at, this.grants));
    }
    const isExplained =
      tokensOn(route).some((token) => 'source' in token) ||
      route.from.some(({ via }) => via === 'storage');
    if (!isExplained) this.explainByName(route);
  }

  private originsOf(at: Ref): Origin[] {
    return isConcatenation(at.path)
      ? operandsOf(at).map((operand) => step('operand', operand))
      : this.flow.origins(at);
  }

  /** Where the trace has no answer, the protocol's own names still tell a parsed fragment's tokens. */
  private explainByName(route: Route): void {
    const { at } = route;
    const named = namedToken(at.path);
    const settle = (starts: Token[], from: Route['from'] = []): void => {
      route.starts.splice(0, Infinity, ...starts);
      route.from.splice(0, Infinity, ...from);
    };
    if (named && dependsOnFragment(this.flow, at))
      return settle([{ kind: named.kind, source: { kind: 'fragment' } }]);
    if (route.from.length > 0) return;
    if (named?.kind === 'access' && isMember(named.name)) return settle([{ kind: 'unaffected' }]);

    // `match[1]` and `text.split('&')[0]` cut the token out of what is already known to hold it.
    const cut =
      isMember(at.path) && /^\d+$/.test(keyOf(at.path) ?? '')
        ? childRef(at, 'object')
        : isCall(at.path)
          ? receiverRef(at)
          : undefined;
    const whole = cut && READS_TEXT.test(sourceOf(at.path)) ? this.of(cut) : undefined;
    if (whole && sourcesOn(whole).some(({ kind }) => kind === 'fragment'))
      settle([], [{ via: 'operand', route: whole }]);
  }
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
