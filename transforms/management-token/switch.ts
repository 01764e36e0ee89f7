import type { NodePath } from '../../src/ast/path.js';
import type { Binding } from '../../src/ast/scope.js';
import type { Replacement } from '../../src/edit/code/draft.js';
import { claimSiblingName, saysIdToken, siblingName } from '../../src/edit/code/names.js';
import { calledFunctions } from '../../src/flow/calls.js';
import type { Flow } from '../../src/flow/flow.js';
import { siteOf } from '../../src/flow/forward/uses.js';
import { frameOf, ref } from '../../src/flow/ref.js';
import { isTestOf } from '../../src/flow/test-files.js';
import { bindingOf, writesOf } from '../../src/flow/variables.js';
import { tooComplex } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { unique } from '../../src/project/collections.js';
import { isOnlyTested } from '../../src/syntax/conditions.js';
import {
  calleeName,
  children,
  is,
  isTarget,
  keyOf,
  nameOf,
  parentOf,
  receiverOf,
  sourceOf,
} from '../../src/syntax/nodes.js';
import { carries, idEdges, placesOn, type Route } from '../../src/trace/routes.js';
import { tokenOperand } from './job.js';
import { hasRest, patternPropertyOf } from './readers.js';
import { lookUp } from './record/look-up.js';
import { claimsSource } from './sdk-cache/claims.js';
import { silentTokenAt, switchedCallback } from './sdk-cache/silent.js';
import { siblingOf } from './siblings/expression.js';
import { switchPattern } from './siblings/pattern.js';
import { pathInAccessToken } from './siblings/source.js';
import { hasUsesInSight } from './visibility.js';

/** Code that gives the access token in the place of an expression, from the nearest place that has it. */
export function accessTokenFor(rewrite: Rewrite, place: Route): string {
  const asksSdk = placesOn(place).some((start) => claimsSource(start));
  if (carries(place, 'unknown') && !asksSdk) return lookUp(rewrite, place);
  return rewrite.draft.firstOf(
    () => siblingOf(rewrite, place.at),
    () => silentTokenAt(rewrite, place.at.path),
    () => lookUp(rewrite, place),
  );
}

/** Switches the token of places that serve Management calls alone. */
export class Switch {
  private readonly ends: ReadonlySet<NodePath>;
  /** For each expression on the way to an end, the places that it flows to. */
  private readonly next = new Map<NodePath, Route[]>();

  constructor(
    private readonly rewrite: Rewrite,
    ends: readonly Route[],
  ) {
    this.ends = new Set(ends.map(({ at }) => at.path));
    for (const place of new Set(ends.flatMap(placesOn))) {
      for (const { route } of place.from)
        this.next.set(route.at.path, [...(this.next.get(route.at.path) ?? []), place]);
    }
  }

  /** A variable that serves nothing else takes the access token itself. Failing that, only the end changes. */
  at(end: Route): void {
    const { rewrite } = this;
    const operand = tokenOperand(end);
    const atEnd = (): void =>
      rewrite.draft.replace(operand.at.path, accessTokenFor(rewrite, operand));
    if (carries(end, 'unknown')) return atEnd();
    rewrite.draft.firstOf(
      () => this.walkBack(end, true),
      () => this.walkBack(end, false),
      atEnd,
    );
  }

  private walkBack(end: Route, passesCalls: boolean): void {
    const { rewrite } = this;
    const places = new Set([end].filter((place) => carries(place, 'id')));
    const stops: Route[] = [];
    for (const place of places) {
      if (!this.mayPass(place, passesCalls)) stops.push(place);
      else for (const { route } of idEdges(place)) places.add(route);
    }
    const stopPaths = stops.map(({ at }) => at.path);
    const variables = unique(
      [...places].flatMap(({ at: { path } }) => (isTarget(path) && bindingOf(path)) || []),
    );
    const renames = variables
      .flatMap((binding) => this.renamed(binding))
      .filter(([path]) => !stopPaths.includes(path));
    const replaced = unique(stops, ({ at }) => at.path).flatMap((stop): Replacement[] => {
      const { path } = stop.at;
      if (!patternPropertyOf(path))
        return [[path, switchedCallback(rewrite, stop) ?? siblingOf(rewrite, stop.at)]];
      if (pathInAccessToken(stop)) tooComplex(path);
      const binding = bindingOf(path);
      return switchPattern(rewrite, stop, binding ? this.trueName(binding) : (nameOf(path) ?? ''));
    });
    for (const [path, text] of [...replaced, ...renames]) rewrite.draft.replace(path, text);
  }

  /** Whether the token may switch before this place instead of at it. */
  private mayPass(place: Route, passesCalls: boolean, seen: readonly Route[] = []): boolean {
    const { path } = place.at;
    if (seen.includes(place)) return true;
    if (place.starts.some(({ kind }) => kind === 'id')) return false;
    if (patternPropertyOf(path)) return passesCalls && this.isPickedOption(place);
    if (path.listKey === 'params') return passesCalls && this.hasCallersInSight(place);
    if (!is(path, 'Identifier') || isTarget(path))
      return idEdges(place).every(({ via }) => via === 'operand' || via === 'assignment');

    const binding = bindingOf(path);
    const isSwitchable = ({ route }: { route: Route }): boolean => {
      const property = patternPropertyOf(route.at.path);
      if (property) return !hasRest(parentOf(property));
      const isChained = route.at.path.key === 'left' && !isResultUnused(parentOf(route.at.path));
      return !isChained && this.mayPass(route, passesCalls, [...seen, place]);
    };
    return (
      binding !== undefined &&
      !hasSiblingBeside(binding) &&
      this.servesOnlyEnds(binding, []) &&
      idEdges(place).every(isSwitchable)
    );
  }

  /** A caller that is out of sight would go on passing the ID token. */
  private hasCallersInSight(parameter: Route): boolean {
    const { flow } = this.rewrite;
    const { path, frame } = parameter.at;
    const fn = parentOf(path);
    const promise = fn.key === 0 && soleSourceOf(parentOf(fn));
    return (
      idEdges(parameter).every(({ via, route }) => {
        if (via !== 'argument') return route.at.path === promise;
        return frameOf(fn, frame) ? !mayHaveUnseenCaller(flow, fn) : flow.escapes(fn).length === 0;
      }) &&
      idEdges(parameter).every(
        ({ route }) => route.at.path === promise || this.feedsOnly(route.at.path, fn),
      )
    );
  }

  /** `f({ token })`, for a function that picks `{ token }` out of its parameter. */
  private isPickedOption(place: Route): boolean {
    const property = patternPropertyOf(place.at.path) ?? place.at.path;
    const pattern = parentOf(property);
    const fn = parentOf(pattern);
    return (
      pattern.listKey === 'params' &&
      !hasRest(pattern) &&
      !saysIdToken(keyOf(property) ?? '') &&
      this.rewrite.flow.escapes(fn).length === 0 &&
      idEdges(place).every(({ route: { at } }) => {
        const options = parentOf(parentOf(at.path));
        return (
          is(options, 'ObjectExpression') &&
          options.key === pattern.key &&
          this.feedsOnly(options, fn)
        );
      })
    );
  }

  /** An argument of a callback may reach other functions too. */
  private feedsOnly(argument: NodePath, fn: NodePath): boolean {
    const { flow } = this.rewrite;
    const callees =
      argument.listKey === 'arguments' ? calledFunctions(flow, ref(parentOf(argument))) : [];
    return (
      callees.every((callee) => callee === fn) &&
      (callees.length > 0 || calleeName(parentOf(argument)) === 'bind')
    );
  }

  private servesOnlyEnds(binding: Binding, seen: readonly Binding[]): boolean {
    if (seen.includes(binding)) return true;
    const leadsOnlyToEnds = (path: NodePath): boolean => {
      if (this.ends.has(path)) return true;
      const next = this.next.get(path);
      if (!next) return isOnlyTested(path);
      return next.every((place) => {
        const { at, from } = place;
        const via = from.find(({ route }) => route.at.path === path)?.via;
        if (via === 'operand') return leadsOnlyToEnds(at.path);
        const variable =
          via === 'assignment' ||
          via === 'argument' ||
          (via === 'property' && patternPropertyOf(at.path) && this.isPickedOption(place))
            ? bindingOf(at.path)
            : undefined;
        return variable !== undefined && this.servesOnlyEnds(variable, [...seen, binding]);
      });
    };
    return (
      hasUsesInSight(this.rewrite.flow, binding) && binding.referencePaths.every(leadsOnlyToEnds)
    );
  }

  private trueName(binding: Binding): string {
    const { flow, draft } = this.rewrite;
    const { identifier } = binding;
    return saysIdToken(identifier.name)
      ? draft.once(identifier, () => claimSiblingName(flow, draft, binding))
      : identifier.name;
  }

  private renamed(binding: Binding): Replacement[] {
    const name = this.trueName(binding);
    if (name === binding.identifier.name) return [];
    return [...writesOf(binding), ...binding.referencePaths].map((path) => [path, name]);
  }
}

/** A function that is lost inside an object can only be called by code that spells its name. */
function mayHaveUnseenCaller(flow: Flow, fn: NodePath): boolean {
  return flow
    .sightings(fn)
    .filter((one) => !isTestOf(siteOf(one), fn))
    .some(
      (one) =>
        one.kind === 'escape' || one.kind === 'suspect' || (one.kind === 'exposure' && !one.name),
    );
}

/** The promise or stream whose value only this call's callback gets. */
function soleSourceOf(call: NodePath): NodePath | undefined {
  const name = calleeName(call) ?? '';
  if (name === 'then' || name === 'subscribe') return receiverOf(call);
  if (!/^(?:switch|merge|concat|exhaust)Map$/.test(name) || call.listKey !== 'arguments')
    return undefined;
  const pipe = parentOf(call);
  const isAlone = children(pipe, 'arguments')
    .slice(0, Number(call.key))
    .every((operator) => /^(?:take\(1\)|first\(\)|filter\(Boolean\))$/.test(sourceOf(operator)));
  return calleeName(pipe) === 'pipe' && isAlone ? receiverOf(pipe) : undefined;
}

function isResultUnused(assignment: NodePath): boolean {
  return !is(assignment, 'AssignmentExpression') || is(parentOf(assignment), 'ExpressionStatement');
}

/** Where `const { accessToken, idToken }` has both already, reading the one and dropping the other is the smaller edit. */
function hasSiblingBeside({ identifier: { name }, scope, constant, path }: Binding): boolean {
  return (
    saysIdToken(name) &&
    scope.bindings.has(siblingName(name)) &&
    constant &&
    !is(path, 'Identifier')
  );
}
