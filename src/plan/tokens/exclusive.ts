import type { NodePath } from '@babel/traverse';
import type { Flow } from '../../flow/flow.js';
import {
  enclosingFunction,
  is,
  isCall,
  isCast,
  isTarget,
  keyOf,
  nameOf,
  operatorOf,
  parentOf,
  child,
} from '../../flow/syntax.js';
import type { Via } from '../../flow/values.js';
import { bindingOf, isExportedInPlace, isSharedGlobal } from '../../flow/variables.js';
import { placesOn, type Route } from '../../trace/routes.js';
import { saysIdToken } from '../code/names.js';

/** Tells which places serve nothing but the ends of some routes, so that they may switch tokens. */
export class Exclusivity {
  private readonly ends: ReadonlySet<NodePath>;
  private readonly consumers = new Map<NodePath, { via: Via; path: NodePath }[]>();
  private readonly visiting = new Set<NodePath>();

  constructor(
    private readonly flow: Flow,
    routes: readonly Route[],
    /** The places that must keep what they hold. */
    private readonly shared: ReadonlySet<NodePath>,
  ) {
    this.ends = new Set(routes.map(({ at }) => at.path));
    for (const { at, from } of new Set(routes.flatMap(placesOn))) {
      for (const { via, route } of from) {
        this.consumers.set(route.at.path, [
          ...(this.consumers.get(route.at.path) ?? []),
          { via, path: at.path },
        ]);
      }
    }
  }

  /** Whether what flows into this place can be switched at its own origin instead of here. */
  mayPass({ at: { path }, from }: Route): boolean {
    if (isTarget(path)) {
      const isFromCallback = from.some(
        ({ via, route }) =>
          via === 'library' && !(route.at.path.key === 'object' && isCall(route.at.path)),
      );
      return (
        !isFromCallback &&
        !is(parentOf(path), 'ArrayPattern') &&
        from.every(({ via }) => via !== 'import' && via !== 'variable')
      );
    }
    if (is(path, 'Identifier'))
      return (
        this.variableServesOnlyEnds(path) &&
        from.every(({ route }) => this.mayPass(route) || isPatternValue(route.at.path))
      );
    return (
      isCall(path) &&
      from.every(({ via, route }) => via === 'return' && this.resultServesOnlyEnds(route.at.path))
    );
  }

  private servesOnlyEnds(path: NodePath): boolean {
    if (this.shared.has(path)) return false;
    if (this.ends.has(path) || this.visiting.has(path)) return true;
    const consumers = this.consumers.get(path);
    if (!consumers) return isOnlyTested(path);
    this.visiting.add(path);
    const result = consumers.every(({ via, path: consumer }) => {
      if (via === 'operand') return this.servesOnlyEnds(consumer);
      if (via === 'return') return this.resultServesOnlyEnds(path);
      if (via === 'property') return isInlineOption(path) && this.servesOnlyEnds(consumer);
      return (via === 'assignment' || via === 'argument') && this.variableServesOnlyEnds(consumer);
    });
    this.visiting.delete(path);
    return result;
  }

  private variableServesOnlyEnds(name: NodePath): boolean {
    const binding = bindingOf(name);
    if (
      !binding ||
      binding.kind === 'module' ||
      isExportedInPlace(binding) ||
      is(parentOf(binding.path), 'TSParameterProperty') ||
      is(binding.path, 'TSParameterProperty')
    )
      return false;
    const isOutOfSight =
      is(binding.scope.path, 'Program') && this.isNamedOutsideScripts(binding.identifier.name);
    const isReadElsewhere =
      isSharedGlobal(binding) && this.flow.names.find('global', binding.identifier.name).length > 0;
    return (
      !isOutOfSight &&
      !isReadElsewhere &&
      binding.referencePaths.every((read) => this.servesOnlyEnds(read))
    );
  }

  private resultServesOnlyEnds(returned: NodePath): boolean {
    const fn = enclosingFunction(returned);
    if (!fn) return false;
    const name =
      keyOf(fn) ??
      nameOf(child(fn, 'id')) ??
      keyOf(parentOf(fn)) ??
      nameOf(child(parentOf(fn), 'id')) ??
      '';
    if (saysIdToken(name) || (name !== '' && this.isNamedOutsideScripts(name))) return false;
    const uses = this.flow.uses(fn).filter(({ kind }) => kind !== 'holder');
    return (
      uses.length > 0 &&
      uses.every((use) => use.kind === 'call' && this.servesOnlyEnds(use.call.site.path))
    );
  }

  /** Markup can use a name where no trace sees it. */
  private isNamedOutsideScripts(name: string): boolean {
    return this.flow.app
      .search(name, ['page', 'template'])
      .some(({ text }) => text.replace(/<script[^]*?<\/script>/gi, '').includes(name));
  }
}

const isPatternValue = (path: NodePath): boolean => path.key === 'value';

/** A value in an object that is written out as an argument, and so has no other reader. */
export function isInlineOption(value: NodePath): boolean {
  const object = parentOf(parentOf(value));
  return (
    is(object, 'ObjectExpression') && (object.listKey === 'arguments' || isInlineOption(object))
  );
}

/** Only whether there is a token matters here, and the two tokens come and go together. */
export function isOnlyTested(path: NodePath): boolean {
  const parent = parentOf(path);
  if (path.key === 'test' || /^(?:!|typeof)$/.test(operatorOf(parent) ?? '')) return true;
  if (/^[!=]==?$/.test(operatorOf(parent) ?? ''))
    return (
      is(child(parent, path.key === 'left' ? 'right' : 'left'), 'NullLiteral') ||
      nameOf(child(parent, 'right')) === 'undefined'
    );
  if (is(parent, 'LogicalExpression'))
    return (operatorOf(parent) === '&&' && path.key === 'left') || isOnlyTested(parent);
  // A React hook's dependencies.
  const isDependency =
    is(parent, 'ArrayExpression') &&
    parent.key === 1 &&
    /^use[A-Z]/.test(nameOf(child(parentOf(parent), 'callee')) ?? '');
  return isDependency || (isCast(parent) && isOnlyTested(parent));
}
