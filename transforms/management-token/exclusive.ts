import type { NodePath } from '@babel/traverse';
import { calleeValues } from '../../src/flow/calls.js';
import { parameterName } from '../../src/flow/classes.js';
import type { Flow } from '../../src/flow/flow.js';
import { cellReadAt, isCellControl } from '../../src/flow/models/cells.js';
import { parameterAt } from '../../src/flow/parameters.js';
import { ref } from '../../src/flow/ref.js';
import {
  calleeName,
  child,
  enclosingFunction,
  definedName,
  is,
  isCall,
  isMember,
  isTarget,
  keyOf,
  optionalChild,
  parentOf,
} from '../../src/syntax/nodes.js';
import { bindingOf, isExportedInPlace, isSharedGlobal } from '../../src/flow/variables.js';
import { idEdges, placesOn, type Edge, type Route } from '../../src/trace/routes.js';
import { saysIdToken, twinName } from '../../src/edit/code/names.js';
import { isAwaitedAtOnce, isOwnCallback, isOwnReceiver, isSagaArgument } from './chains.js';
import { privateMemberAt } from './private-members.js';
import { hasRest, isOnlyTested, patternPropertyOf } from './readers.js';
import { choosesStorageKey } from './twins/storage-keys.js';
import { isNamedInMarkup, isPublic } from './visibility.js';

/** Tells which places serve nothing but the ends of some routes, so that they may switch tokens. */
export class Exclusivity {
  private readonly ends: ReadonlySet<NodePath>;
  /** For each place, the edges that leave it, with the place that each leads to. */
  private readonly consumers = new Map<NodePath, Edge[]>();
  private readonly visiting = new Set<NodePath>();

  constructor(
    private readonly flow: Flow,
    routes: readonly Route[],
    /** The places that must keep what they hold. */
    private readonly shared: ReadonlySet<NodePath>,
  ) {
    this.ends = new Set(routes.map(({ at }) => at.path));
    for (const place of new Set(routes.flatMap(placesOn))) {
      for (const { via, route } of place.from) {
        const known = this.consumers.get(route.at.path) ?? [];
        this.consumers.set(route.at.path, [...known, { via, route: place }]);
      }
    }
  }

  /** Whether what flows into this place can be switched at its own origin instead of here. */
  mayPass(place: Route): boolean {
    const { path } = place.at;
    if (is(path, 'Identifier') && !isTarget(path)) {
      const isSwitchable = ({ route }: Edge): boolean =>
        patternPropertyOf(route.at.path) ? canRepick(route) : this.mayPass(route);
      return (
        !hasTwinBeside(path) &&
        this.variableServesOnlyEnds(path) &&
        idEdges(place).every(isSwitchable)
      );
    }
    const cell = isMember(path) ? cellReadAt(this.flow, place.at) : undefined;
    if (cell) return this.cellServesOnlyEnds(cell.path);
    if (isCall(path) && choosesStorageKey(this.flow, place)) return false;
    return idEdges(place).every(({ via, route }) =>
      this.isOnlyWay(route.at.path, { via, route: place }),
    );
  }

  /** Whether a value that takes this step goes nowhere else by it. */
  private isOnlyWay(value: NodePath, { via, route }: Edge): boolean {
    const target = route.at.path;
    switch (via) {
      case 'operand':
        return true;
      case 'assignment':
        return this.isResultUnused(parentOf(target));
      case 'argument':
        return this.parametersOf(value)?.every((one) => this.variableServesOnlyEnds(one)) ?? false;
      case 'return':
        return isCall(target) && (isOwnCallback(value, target) || this.resultServesOnlyEnds(value));
      case 'library':
        return (
          isOwnCallback(value, target) || isOwnReceiver(value, target) || isSagaArgument(value)
        );
      case 'property':
        return isMember(target)
          ? this.fieldServesOnlyEnds(target)
          : this.isOnlyPicked(value, target);
      default:
        return false;
    }
  }

  private servesOnlyEnds(path: NodePath): boolean {
    if (this.shared.has(path)) return false;
    if (this.ends.has(path) || this.visiting.has(path)) return true;
    const consumers = this.consumers.get(path);
    if (!consumers) return isOnlyTested(path) || is(parentOf(path), 'ExpressionStatement');
    this.visiting.add(path);
    const result = consumers.every((edge) => {
      const next = edge.route.at.path;
      const serves = isTarget(next) ? this.variableServesOnlyEnds(next) : this.servesOnlyEnds(next);
      return serves && this.isOnlyWay(path, edge);
    });
    this.visiting.delete(path);
    return result;
  }

  private isResultUnused(assignment: NodePath): boolean {
    if (!is(assignment, 'AssignmentExpression')) return true;
    const isCallbackBody =
      assignment.key === 'body' &&
      !/^(?:then|map)$/.test(calleeName(parentOf(parentOf(assignment))) ?? '');
    return isCallbackBody || this.servesOnlyEnds(assignment);
  }

  /** The parameters that an argument fills, one for each function that its call may reach. */
  private parametersOf(argument: NodePath): NodePath[] | undefined {
    if (argument.listKey !== 'arguments') return undefined;
    return calleeValues(this.flow, ref(parentOf(argument))).flatMap((callee) => {
      const parameter = parameterAt(callee, Number(argument.key));
      return parameter ? parameterName(parameter) : [];
    });
  }

  private variableServesOnlyEnds(name: NodePath): boolean {
    const binding = bindingOf(name);
    if (!binding || binding.kind === 'module' || isExportedInPlace(binding)) return false;
    const { identifier, scope, referencePaths } = binding;
    if (is(scope.path, 'Program') && isNamedInMarkup(this.flow, identifier.name)) return false;
    if (isSharedGlobal(binding) && this.flow.names.find('global', identifier.name).length > 0)
      return false;
    const isField = binding.path.find((path) => is(path, 'TSParameterProperty')) !== null;
    const fieldReads = isField
      ? (this.consumers.get(name) ?? []).filter(({ via }) => via === 'property')
      : [];
    if (isField && !fieldReads.some(({ route }) => this.fieldServesOnlyEnds(route.at.path)))
      return false;
    return referencePaths.every((read) => this.servesOnlyEnds(read));
  }

  private fieldServesOnlyEnds(access: NodePath): boolean {
    const field = privateMemberAt(this.flow, access);
    if (!field || isNamedInMarkup(this.flow, field.name)) return false;
    return field.accesses.every((one) => isTarget(one) || this.servesOnlyEnds(one));
  }

  /** A cell cannot be renamed, so one that is named for the ID token gets a twin instead. */
  private cellServesOnlyEnds(cell: NodePath): boolean {
    const binding = bindingOf(cell);
    if (!binding || is(binding.scope.path, 'Program') || binding.kind === 'param') return false;
    return (
      !saysIdToken(binding.identifier.name) &&
      is(optionalChild(binding.path, 'init'), 'CallExpression', 'NewExpression') &&
      binding.referencePaths.every(
        (read) =>
          isCellControl(read) || (read.key === 'object' && this.servesOnlyEnds(parentOf(read))),
      )
    );
  }

  private resultServesOnlyEnds(returned: NodePath): boolean {
    const fn = enclosingFunction(returned);
    if (!fn || isPublic(this.flow, fn)) return false;
    const uses = this.flow.uses(fn).filter(({ kind }) => kind !== 'holder');
    const calls = this.flow.callers(fn).map(({ site }) => site.path);
    // A private method can take a true name; any other would be left lying.
    const wouldLie =
      saysIdToken(definedName(fn)) &&
      !calls.every((call) => privateMemberAt(this.flow, child(call, 'callee')));
    return (
      !wouldLie &&
      calls.length > 0 &&
      calls.length === uses.length &&
      calls.every((call) => this.servesOnlyEnds(call))
    );
  }

  /** `f({ token })` or `<F token />`, for a function that only ever sees `{ token }` picked out. */
  private isOnlyPicked(value: NodePath, target: NodePath): boolean {
    const property = patternPropertyOf(target);
    const pattern = parentOf(property ?? target);
    if (hasRest(pattern) || saysIdToken((property && keyOf(property)) ?? '')) return false;
    if (!property)
      return (
        calleeName(parentOf(parentOf(value))) === 'all' &&
        isAwaitedAtOnce(parentOf(parentOf(value)))
      );
    const literal = parentOf(parentOf(value));
    const calls = pattern.listKey === 'params' ? this.flow.callers(parentOf(pattern)) : [];
    return (
      calls.some(({ args }) => args[Number(pattern.key)]?.path === literal) &&
      (is(literal, 'JSXOpeningElement') ||
        calleeValues(this.flow, ref(parentOf(literal))).length === 1)
    );
  }
}

/** Where `const { accessToken, idToken }` has both already, reading the one and dropping the other is the smaller edit. */
function hasTwinBeside(read: NodePath): boolean {
  const binding = bindingOf(read);
  const name = binding?.identifier.name ?? '';
  const twin = saysIdToken(name) ? binding?.scope.getOwnBinding(twinName(name)) : undefined;
  return twin !== undefined && binding?.constant === true && !is(binding.path, 'Identifier');
}

/** A pattern may pick the twin in place of the ID token, unless that changes its rest. */
function canRepick({ at }: Route): boolean {
  const property = patternPropertyOf(at.path);
  return property !== undefined && !hasRest(parentOf(property));
}
