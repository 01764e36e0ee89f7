import type { NodePath } from '../ast/path.js';
import { unique } from '../project/collections.js';
import { FileFault } from '../project/errors.js';
import { scriptOf } from '../project/script.js';
import type { App, SourceFile } from '../project/types.js';
import { isFunction, returnedExpressions } from '../syntax/nodes.js';
import { findIn, type Role } from '../syntax/script-index.js';
import { budget } from './budget.js';
import { originsOf } from './expressions.js';
import type { AccessPath } from './forward/access-path.js';
import { ForwardSearch } from './forward/search.js';
import {
  escapesAmong,
  isUse,
  sightingId,
  siteOf,
  type Reach,
  type Sighting,
  type Use,
} from './forward/uses.js';
import type { Model } from './model.js';
import { NameIndex, type Topic } from './name-index.js';
import { readProperty } from './properties.js';
import { enter, ref, type Call, type Ref } from './ref.js';
import { Exhausted, Postponed, Solver, TOO_FAR } from './solver.js';
import { isTestOf } from './test-files.js';
import {
  isExternal,
  isStep,
  isText,
  OVER_BUDGET,
  render,
  step,
  valueId,
  type External,
  type Origin,
  type Step,
  type Value,
} from './values.js';

type StepKind = 'forwardStep' | 'routeStep' | 'request' | 'headerName';

/**
 * Answers "where does this value come from?" for one app, on demand. Promises, observables and
 * JSON are see-through: a promise of a value, or its serialised form, counts as the value.
 */
export class Flow {
  readonly names: NameIndex;
  readonly solver = new Solver();
  private readonly failedSteps = new Set<StepKind>();
  private longAttemptsLeft = budget('longAttempts');

  constructor(
    readonly app: App,
    readonly models: readonly Model[],
    topic: Topic,
  ) {
    this.names = new NameIndex(app, topic, ({ text }) => this.solver.opening(text.length));
  }

  /** One step back. */
  origins(at: Ref): readonly Origin[] {
    return this.solver.solve({
      key: `origins ${at.id}`,
      compute: () => this.step(at),
      idOf: (origin) => (isStep(origin) ? origin.from.id : valueId(origin)),
      overBudget: [OVER_BUDGET],
    });
  }

  /** All the way back. */
  values(at: Ref): readonly Value[] {
    return this.solver.solve({
      key: at.id,
      compute: () => bounded(this.resolve(this.step(at))),
      idOf: valueId,
      overBudget: [OVER_BUDGET],
    });
  }

  resolve(origins: readonly Origin[]): Value[] {
    return origins.flatMap((origin) => (isStep(origin) ? this.values(origin.from) : origin));
  }

  /** Forwards: every place that the value of `seed` gets to, itself or in a container. */
  sightings(seed: NodePath, keys?: AccessPath): readonly Sighting[] {
    return this.solver.solve({
      key: `uses ${seed.id} ${keys?.key}`,
      compute: () => new ForwardSearch(this).run(seed, keys),
      idOf: sightingId,
      overBudget: [{ kind: 'escape', path: seed }],
    });
  }

  /** Every expression that holds the value of `seed`, and every call that involves it. */
  uses(seed: NodePath): Use[] {
    return this.sightings(seed).filter(isUse);
  }

  /** Its uses when the app runs: those in tests left out. */
  liveUses(seed: NodePath): Use[] {
    return this.uses(seed).filter((use) => !isTestOf(siteOf(use), seed));
  }

  /** Where the value leaves the trace's sight. With none, its uses are all that there are. */
  escapes(seed: NodePath): NodePath[] {
    return escapesAmong(this.sightings(seed)).filter((path) => !isTestOf(path, seed));
  }

  /** How far the search follows some seeds. */
  reachOf(seeds: readonly NodePath[], keys?: AccessPath): Reach {
    const sightings = seeds.flatMap((seed) => this.sightings(seed, keys));
    const filesOf = (some: readonly Sighting[]): Set<SourceFile> =>
      new Set(some.map((one) => scriptOf(siteOf(one)).file));
    return {
      files: filesOf(sightings),
      seenIn: filesOf(sightings.filter(({ kind }) => kind !== 'suspect')),
      isComplete: escapesAmong(sightings).length === 0,
    };
  }

  /** Code with a name, in the files that some value gets to. Once it escapes, that may be any. */
  findInReach(
    role: Role,
    name: string,
    reach: () => Reach,
    pattern?: string,
    word = name,
  ): NodePath[] {
    const { names } = this;
    if (names.eachFileFor(role, word, pattern).next().done) return [];
    const { files, isComplete } = reach();
    return names
      .parseAll(names.eachFileFor(role, word, pattern, isComplete ? files : undefined))
      .flatMap((script) => findIn(script, role, name));
  }

  /** The calls of the function or class that `seed` is, those in tests included. */
  callers(seed: NodePath): Call[] {
    return this.uses(seed).flatMap((use) => (use.kind === 'call' ? use.call : []));
  }

  /** Where the named property of an object gets its value. */
  property(object: Ref, name: string): Origin[] {
    return readProperty(this, this.values(object), name, object);
  }

  /** The expressions written into a property, which may be nested. */
  propertyRefs(object: Ref, ...names: readonly string[]): Ref[] {
    return names.reduce(
      (refs, name) =>
        refs.flatMap((at) =>
          this.property(at, name)
            .filter(isStep)
            .map(({ from }) => from),
        ),
      [object],
    );
  }

  /** What a function returns from one call, or from any. */
  returns(fn: Value, call?: Call): Step[] {
    if (fn.kind !== 'function' || !isFunction(fn.at.path)) return [];
    const { path, frame: closure } = fn.at;
    const frame = call
      ? enter(path, { ...call, args: [...fn.bound, ...call.args] }, closure)
      : closure;
    return returnedExpressions(path).map((returned) => step('return', ref(returned, frame)));
  }

  /** What the functions that an expression may be return. */
  results(callback: Ref | undefined): Step[] {
    return callback ? this.values(callback).flatMap((fn) => this.returns(fn)) : [];
  }

  /** The strings that an expression may be, holes marked. */
  strings(at: Ref | undefined): string[] {
    return at ? unique(this.values(at).filter(isText).map(render)) : [];
  }

  /** For a question about a place that only its name led to. `undefined` says that its budget ran out. */
  tryAt<T>(place: NodePath, question: () => T): T | undefined {
    const { file } = scriptOf(place);
    const { names, solver } = this;
    const isWorthMore =
      names.isAtCore(file) || (names.isOnTopic(file) && this.longAttemptsLeft > 0);
    const effort = budget(isWorthMore ? 'attemptOnTopic' : 'attempt');
    const before = solver.effortSpent;
    const outcome = solver.tryWithinBudget(() => ({ answer: question() }), effort);
    this.longAttemptsLeft -= Math.max(
      0,
      Math.min(solver.effortSpent - before, effort) - budget('attempt'),
    );
    return outcome?.answer;
  }

  /** The values of such a place. */
  tryValues(at: Ref): readonly Value[] {
    return this.tryAt(at.path, () => this.values(at)) ?? [OVER_BUDGET];
  }

  /**
   * For one step of a search, which must not turn into a trace of the whole app. Once a step of some
   * kind has, the app is taken for a tangled one, and the others get less. `undefined` says that it gave up.
   */
  tryStep<T>(kind: StepKind, step: () => T, extra = 0): { answer: T } | undefined {
    const effort = budget(this.failedSteps.has(kind) ? 'operand' : kind) + extra;
    const outcome = this.solver.tryPart(() => ({ answer: step() }), effort);
    if (!outcome) this.failedSteps.add(kind);
    return outcome;
  }

  externals(at: Ref | undefined, signature?: RegExp): External[] {
    const found = at ? this.values(at).filter(isExternal) : [];
    return signature ? found.filter((value) => signature.test(value.signature)) : found;
  }

  private step(at: Ref): Origin[] {
    try {
      return originsOf(this, at);
    } catch (error) {
      const isExpected =
        error === TOO_FAR ||
        [Exhausted, Postponed, FileFault].some((type) => error instanceof type);
      throw isExpected ? error : new FileFault(scriptOf(at.path).file.name, error);
    }
  }

  /** The first answer that a model gives. */
  ask<T>(question: (model: Model) => T | undefined): T | undefined {
    for (const model of this.models) {
      const answer = question(model);
      if (answer) return answer;
    }
    return undefined;
  }
}

/** What may be this many things is a general container. The values that it has most directly are kept. */
function bounded(values: readonly Value[]): readonly Value[] {
  const distinct = values.length > budget('values') ? unique(values, valueId) : values;
  if (distinct.length <= budget('values')) return distinct;
  const distance = (value: Value): number => (isExternal(value) ? value.accesses.length : 0);
  return [
    ...distinct.toSorted((a, b) => distance(a) - distance(b)).slice(0, budget('values') - 1),
    OVER_BUDGET,
  ];
}
