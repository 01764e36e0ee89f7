import type { NodePath } from '@babel/traverse';
import { unique } from '../project/collections.js';
import { FileFault } from '../project/errors.js';
import { scriptOf } from '../project/script.js';
import type { App } from '../project/types.js';
import { budget } from './budget.js';
import { originsOf } from './expressions.js';
import { findUses, useId, type Use } from './forward.js';
import type { Model } from './model.js';
import { NameIndex, type Topic } from './name-index.js';
import { readProperty } from './properties.js';
import { enter, nodeId, ref, type Call, type Ref } from './ref.js';
import { Exhausted, Solver, TOO_FAR } from './solver.js';
import { isFunction, returnedExpressions, sourceOf } from '../syntax/nodes.js';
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

const READS_LIKE_LIBRARY =
  /http|axios|fetch|request|\bapi|(?:local|session)Storage|\bstorage\b|cookie/i;

/**
 * Answers "where does this value come from?" for one app, on demand. Promises, observables and
 * JSON are see-through: a promise of a value, or its serialised form, counts as the value.
 */
export class Flow {
  readonly names: NameIndex;
  readonly solver = new Solver();

  constructor(
    readonly app: App,
    readonly models: readonly Model[],
    topic: Topic,
  ) {
    this.names = new NameIndex(app, topic, (files) =>
      this.solver.opening(files.map(({ text }) => text.length)),
    );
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

  /** Forwards: every expression that holds the value of `seed`, and every call that involves it. */
  uses(seed: NodePath): readonly Use[] {
    return this.solver.solve({
      key: `uses ${nodeId(seed)}`,
      compute: () => findUses(this, seed),
      idOf: useId,
      overBudget: [{ kind: 'escape', path: seed }],
    });
  }

  /** Its uses when the app runs: those in tests left out. */
  liveUses(seed: NodePath): Use[] {
    return this.uses(seed).filter(
      (use) => !isTestOf('path' in use ? use.path : use.call.site.path, seed),
    );
  }

  /** Where the value leaves the trace's sight. With none, its uses are all that there are. */
  escapes(seed: NodePath): NodePath[] {
    return this.liveUses(seed).flatMap((use) => {
      if (use.kind === 'handoff') return use.call.site.path;
      return use.kind === 'escape' ? use.path : [];
    });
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

  /**
   * For asking whether an expression is some library's. Most are not, so one that neither reads
   * like it nor stands in a file on the topic is only worth a glance.
   */
  likelyValues(at: Ref): readonly Value[] {
    const isLikely =
      READS_LIKE_LIBRARY.test(sourceOf(at.path)) || this.names.isOnTopic(scriptOf(at.path).file);
    return isLikely ? this.values(at) : (this.solver.tryWithinBudget(() => this.values(at)) ?? []);
  }

  externals(at: Ref | undefined, signature?: RegExp): External[] {
    const found = at ? this.likelyValues(at).filter(isExternal) : [];
    return signature ? found.filter((value) => signature.test(value.signature)) : found;
  }

  private step(at: Ref): Origin[] {
    try {
      return originsOf(this, at);
    } catch (error) {
      const isExpected =
        error === TOO_FAR || error instanceof Exhausted || error instanceof FileFault;
      throw isExpected ? error : new FileFault(scriptOf(at.path).file.name, error);
    }
  }

  /** The first answer that a model gives. */
  ask(question: (model: Model) => Origin[] | undefined): Origin[] | undefined {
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
