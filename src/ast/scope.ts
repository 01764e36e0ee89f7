import type { Identifier } from '@babel/types';
import type { NodePath } from './path.js';

/**
 * - `hoisted`: a function declaration.
 * - `local`: the name of a function or class expression.
 * - `module`: an import of a value.
 * - `unknown`: an import of a type, an enum, or a declaration of Flow's.
 */
export type BindingKind =
  'var' | 'let' | 'const' | 'hoisted' | 'param' | 'local' | 'module' | 'unknown';

/** A declared name. */
export class Binding {
  /** Its reads, after the `export` that it may be declared in. */
  readonly referencePaths: NodePath[] = [];
  /** The assignments, loops and further declarations that give it another value. */
  readonly constantViolations: NodePath[] = [];

  constructor(
    readonly identifier: Identifier,
    readonly scope: Scope,
    /** The declarator, parameter, specifier, function, class or `catch` clause. */
    readonly path: NodePath,
    readonly kind: BindingKind,
  ) {}

  /** An imported name changes with its export. */
  get constant(): boolean {
    const isLive = this.kind === 'module' && this.path.type !== 'ImportNamespaceSpecifier';
    return !isLive && this.constantViolations.length === 0;
  }

  get referenced(): boolean {
    return this.referencePaths.length > 0;
  }
}

export class Scope {
  readonly bindings = new Map<string, Binding>();

  constructor(
    readonly path: NodePath,
    readonly parent: Scope | undefined,
    /** The names that the program uses and does not declare. */
    readonly globals: Set<string>,
  ) {}

  /** A parameter's default sees the other parameters, but not the function's own variables. */
  getBinding(name: string, isForParameter = false): Binding | undefined {
    const own = this.bindings.get(name);
    const isInHead =
      own?.kind === 'param' || own?.kind === 'local' || own?.path.type === 'CatchClause';
    if (own && (!isForParameter || isInHead)) return own;
    return this.parent?.getBinding(name, this.path.isA('Pattern'));
  }

  /** Those that are visible here, the nearest first. */
  getAllBindings(): Binding[] {
    const outer = this.parent?.getAllBindings() ?? [];
    return [
      ...this.bindings.values(),
      ...outer.filter(({ identifier }) => !this.bindings.has(identifier.name)),
    ];
  }

  /** Where a `var` here belongs, unless that is the program. */
  getFunctionParent(): Scope | undefined {
    return this.path.isA('FunctionParent') ? this : this.parent?.getFunctionParent();
  }
}
