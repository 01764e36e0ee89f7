import type { NodePath } from '@babel/traverse';
import { scriptOf } from '../project/script.js';
import { mayBeSame } from './assignments.js';
import { calleeValues, indirectCall } from './calls.js';
import { constructorOf, isClassLiteral, isGetter, parameterName, superCallsIn } from './classes.js';
import type { Flow } from './flow.js';
import {
  isCalledOrImported,
  isOnlyFunctionNamed,
  readsOfDefaultExport,
  readsOfFunction,
} from './guesses.js';
import { namesOf } from './keys.js';
import { isExportsObject } from './modules.js';
import { parameterAt } from './parameters.js';
import { callAt, nodeId, ref, type Call } from './ref.js';
import { specifierName } from '../syntax/script-index.js';
import {
  calleeName,
  child,
  children,
  descendants,
  enclosingFunction,
  is,
  isCast,
  isClass,
  isFunction,
  isMember,
  isTarget,
  keyOf,
  nameOf,
  optionalChild,
  parentOf,
  stringOf,
} from '../syntax/nodes.js';
import { isTestOf } from './test-files.js';
import { isCallable, OVER_BUDGET, type Value } from './values.js';
import { bindingOf, globalReads, isExportedInPlace, readsOf } from './variables.js';

export type Use =
  /** An expression that has the value. */
  | { readonly kind: 'holder'; readonly path: NodePath }
  | { readonly kind: 'call'; readonly call: Call }
  /** An argument of a library, directly or as one of its options. */
  | {
      readonly kind: 'handoff';
      readonly call: Call;
      readonly argument: number;
      readonly option?: string;
    }
  /** The search gave up here. */
  | { readonly kind: 'escape'; readonly path: NodePath };

const MAX_HOLDERS = 2000;

export function useId(use: Use): string {
  return `${use.kind} ${'path' in use ? nodeId(use.path) : use.call.site.id}`;
}

export function holdersOf(flow: Flow, seed: NodePath): NodePath[] {
  return flow.uses(seed).flatMap((use) => (use.kind === 'holder' ? use.path : []));
}

export function findUses(flow: Flow, seed: NodePath): Use[] {
  return new ForwardSearch(flow, seed).run();
}

/**
 * Syntax and names suggest where a value may go next; the backward trace then confirms each
 * guess. So the models of libraries are written once, backwards.
 */
class ForwardSearch {
  /** Each holder, with the arguments that `bind` has fixed on the way there. */
  private readonly holders = new Map<NodePath, Call['args']>();
  private readonly reexports = new Set<NodePath>();
  private readonly uses: Use[] = [];
  private readonly wanted: readonly Value[];
  private bound: Call['args'] = [];

  constructor(
    private readonly flow: Flow,
    private readonly seed: NodePath,
  ) {
    this.wanted = flow.values(ref(seed));
  }

  run(): Use[] {
    this.add(this.seed);
    for (const [path, bound] of this.holders) {
      if (this.holders.size > MAX_HOLDERS) return [...this.uses, { kind: 'escape', path }];
      this.bound = bound;
      this.uses.push({ kind: 'holder', path });
      if (isTarget(path)) this.followTarget(path);
      else this.followExpression(path);
    }
    return this.uses;
  }

  private add(path: NodePath | undefined, bound = this.bound): void {
    if (path && !this.holders.has(path)) this.holders.set(path, bound);
  }

  private addIfConfirmed(path: NodePath): void {
    const values = this.flow.values(ref(path));
    // A call that cannot be ruled out counts: taking a helper for unshared could leak a token.
    if (this.isWanted(values) || (path.key === 'callee' && values.includes(OVER_BUDGET)))
      this.add(path);
  }

  /** For a weak guess, which is right at a glance if it is right at all. */
  private addIfPlain(path: NodePath): void {
    const values = this.flow.solver.tryWithinBudget(() => this.flow.values(ref(path)));
    if (values && this.isWanted(values)) this.add(path);
  }

  private isWanted(values: readonly Value[]): boolean {
    return values.some(
      (value) =>
        value.kind !== 'unknown' &&
        value.kind !== 'primitive' &&
        this.wanted.some((one) => mayBeSame(this.flow, one, value)),
    );
  }

  private followTarget(target: NodePath): void {
    if (is(target, 'AssignmentPattern', 'TSParameterProperty')) this.add(parameterName(target));
    if (isMember(target)) {
      if (isExportsObject(target)) this.followDefaultExport(target);
      else this.followProperty(target);
      if (nameOf(child(target, 'object')) === 'window') this.followGlobal(keyOf(target));
    }
    const name = nameOf(target);
    if (name === undefined) return;
    if (is(parentOf(target), 'TSParameterProperty')) this.followName(name);
    // A declared function's name lives outside it, where no parameter can shadow it.
    const binding = bindingOf(
      target.key === 'id' && parentOf(target).isDeclaration() ? parentOf(parentOf(target)) : target,
      name,
    );
    if (!binding) return this.followGlobal(name);
    for (const read of readsOf(this.flow, binding)) if (nameOf(read) === name) this.add(read);
    if (isExportedInPlace(binding)) this.followName(name);
  }

  private followGlobal(name: string | undefined): void {
    if (name !== undefined) for (const read of globalReads(this.flow, name)) this.add(read);
  }

  private followExpression(path: NodePath): void {
    const parent = parentOf(path);
    if (isFunction(path) || isClass(path)) this.add(optionalChild(path, 'id'));
    if (is(path, 'ClassMethod', 'ClassPrivateMethod', 'ObjectMethod'))
      return this.followProperty(path);
    if (isCast(parent)) return this.add(parent);
    if (path.key === 'callee' || (path.key === 'name' && is(parent, 'JSXOpeningElement'))) {
      return this.called(callAt(ref(parent)));
    }
    if (path.listKey === 'arguments') return this.followArgument(path);
    if (path.key === 'object') return this.followMethodCall(parent);
    if (path.key === 'superClass') return this.followSubclass(parent);
    if (path.key === 'body' || is(parent, 'ReturnStatement')) return this.followReturn(path);

    switch (parent.node.type) {
      case 'VariableDeclarator':
        return this.add(child(parent, 'id'));
      case 'AssignmentExpression':
        this.add(parent);
        return this.add(child(parent, 'left'));
      case 'AssignmentPattern':
        return this.add(child(parent, 'left'));
      case 'ObjectProperty':
      case 'ClassProperty':
      case 'ClassPrivateProperty':
      case 'JSXAttribute':
        return path.key === 'value' ? this.followProperty(parent) : undefined;
      case 'ArrayExpression':
        return this.followElement(path);
      case 'LogicalExpression':
      case 'ConditionalExpression':
      case 'SequenceExpression':
      case 'AwaitExpression':
      case 'YieldExpression':
        return path.key === 'test' ? undefined : this.add(parent);
      case 'ExportSpecifier':
        return this.followExport(parent);
      case 'ExportDefaultDeclaration':
      case 'TSExportAssignment':
        return this.followDefaultExport(path);
      case 'ExpressionStatement':
        return scriptOf(path).file.kind === 'json' ? this.followDefaultExport(path) : undefined;
    }
  }

  private called({ site, args }: Call): void {
    this.uses.push({ kind: 'call', call: { site, args: [...this.bound, ...args] } });
  }

  private followMethodCall(member: NodePath): void {
    if (member.key !== 'callee') return;
    const site = ref(parentOf(member));
    const indirect = indirectCall(site);
    if (indirect) return this.called(indirect);
    if (keyOf(member) === 'bind')
      return this.add(site.path, [...this.bound, ...callAt(site).args.slice(1)]);
    if (keyOf(member) !== 'then') return;
    this.addIfConfirmed(site.path);
    const [callback] = callAt(site).args;
    for (const fn of callback ? this.flow.values(callback) : []) this.add(parameterAt(fn, 0));
  }

  private followArgument(argument: NodePath): void {
    const site = ref(parentOf(argument));
    const index = Number(argument.key);
    const callees = calleeValues(this.flow, site).filter(isCallable);
    for (const callee of callees) this.add(parameterAt(callee, index));
    if (callees.length > 0) return;
    this.uses.push({ kind: 'handoff', call: callAt(site), argument: index });
    this.addIfPlain(site.path);
    this.followInjection(site.path, index);
  }

  /** `module.value('name', x)` reaches whichever parameter has that name. */
  private followInjection(call: NodePath, index: number): void {
    const [name] =
      index === 1 && /^(?:value|constant)$/.test(calleeName(call) ?? '')
        ? this.flow.strings(ref(child(call, 'arguments.0')))
        : [];
    for (const script of name === undefined ? [] : this.flow.names.scripts(name)) {
      for (const path of descendants(script.program)) {
        if (path.listKey === 'params' && nameOf(path) === name) this.addIfConfirmed(path);
      }
    }
  }

  private followReturn(returned: NodePath): void {
    const fn = enclosingFunction(returned);
    if (!fn || returned.isStatement()) return;
    if (isGetter(fn)) return this.followProperty(fn);
    for (const use of this.flow.uses(fn)) {
      if (use.kind === 'call') this.add(use.call.site.path);
      if (use.kind === 'handoff') this.addIfConfirmed(use.call.site.path);
    }
  }

  private followSubclass(subclass: NodePath): void {
    const constructor = constructorOf(subclass);
    if (!constructor) return this.add(subclass);
    for (const call of superCallsIn(constructor)) this.called(callAt(ref(call)));
  }

  /** `['dependency', function (dependency) {}]` stands for its last element. */
  private followElement(element: NodePath): void {
    const array = parentOf(element);
    const isAnnotated =
      children(array, 'elements')
        .slice(0, -1)
        .every((name) => stringOf(name) !== undefined) && !element.getNextSibling().node;
    if (
      isAnnotated &&
      array.listKey === 'arguments' &&
      !/^use[A-Z]/.test(calleeName(parentOf(array)) ?? '')
    ) {
      const call = callAt(ref(parentOf(array)));
      this.uses.push({ kind: 'handoff', call, argument: Number(array.key) });
    }
  }

  private followProperty(definition: NodePath): void {
    if (isTestOf(definition, this.seed)) return;
    for (const name of namesOf(this.flow, ref(definition))) this.followName(name);
    const option = keyOf(definition);
    const object = parentOf(definition);
    if (option === undefined || !is(object, 'ObjectExpression')) return;
    this.followProp(object, option);
    const site = ref(parentOf(object));
    if (object.listKey !== 'arguments' || calleeValues(this.flow, site).some(isCallable)) return;
    if (isClassLiteral(object)) return;
    this.uses.push({ kind: 'handoff', call: callAt(site), argument: Number(object.key), option });
  }

  /** `<Config value={{ option }}>`, where the component is a package's. */
  private followProp(object: NodePath, option: string): void {
    const element = parentOf(parentOf(parentOf(object)));
    if (!is(element, 'JSXOpeningElement')) return;
    const isPackages =
      this.flow.externals(ref(child(element, 'name')), /^\[[^\]]+\](?:\.\w+)?$/).length > 0;
    if (isPackages)
      this.uses.push({ kind: 'handoff', call: callAt(ref(element)), argument: 0, option });
  }

  private followName(name: string): void {
    const { flow, seed } = this;
    const seeksFunction = this.wanted.length > 0 && this.wanted.every(isCallable);
    const isSure = seeksFunction && isOnlyFunctionNamed(flow, name);
    const reads = seeksFunction
      ? readsOfFunction(flow, name, seed)
      : flow.names.find('read', name, seed);
    for (const read of reads) {
      const isWeak = seeksFunction && flow.names.isCommon(name) && !isCalledOrImported(read);
      if (is(read, 'ExportSpecifier')) this.followReexport(read);
      else if (isSure) this.add(holderAt(read));
      else if (isWeak) this.addIfPlain(holderAt(read));
      else this.addIfConfirmed(holderAt(read));
    }
  }

  private followReexport(specifier: NodePath): void {
    if (this.reexports.has(specifier) || !optionalChild(parentOf(specifier), 'source')) return;
    this.reexports.add(specifier);
    this.followExport(specifier);
  }

  private followExport(specifier: NodePath): void {
    const name = specifierName(specifier, 'exported');
    if (name === 'default') this.followDefaultExport(specifier);
    else if (name !== undefined) this.followName(name);
  }

  private followDefaultExport(exported: NodePath): void {
    for (const read of readsOfDefaultExport(this.flow, scriptOf(exported).file)) {
      if (is(read, 'ExportSpecifier')) this.followReexport(read);
      else this.addIfConfirmed(holderAt(read));
    }
  }
}

/** What gets the value of a read: an import's or a pattern's variable, or the expression itself. */
function holderAt(read: NodePath): NodePath {
  return optionalChild(read, 'local') ?? optionalChild(read, 'value') ?? read;
}
