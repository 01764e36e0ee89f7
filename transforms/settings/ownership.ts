import type { NodePath } from '../../src/ast/path.js';
import { listOf } from '../../src/edit/code/lists.js';
import { annotatedType } from '../../src/edit/code/types.js';
import { isPure } from '../../src/edit/code/reach.js';
import { calleeValues } from '../../src/flow/calls.js';
import type { Flow } from '../../src/flow/flow.js';
import { holdersOf } from '../../src/flow/forward/uses.js';
import { ref } from '../../src/flow/ref.js';
import { isCallable } from '../../src/flow/values.js';
import { bindingOf, isExportedInPlace, isSharedGlobal } from '../../src/flow/variables.js';
import { variantsOf } from '../../src/plan/logins/deployments.js';
import { scriptOf } from '../../src/project/script.js';
import {
  child,
  contains,
  is,
  isFunction,
  isMember,
  isMerge,
  isSpread,
  keyOf,
  optionalChild,
  parentOf,
  sourceOf,
  stringOf,
} from '../../src/syntax/nodes.js';

const MAX_NESTING = 3;
const SETTING = /^(?:audience|scope|response_?type|auth|params)$/i;
const GROUP_OF_SETTINGS = /^(?:auth|params|options|authParams|authorizationParam\w+)$/;

/** Tells which object literals can be edited without a change to anything but the migrating logins. */
export class Ownership {
  constructor(
    private readonly flow: Flow,
    /** The calls that are changing alike, and so may share an object. */
    private readonly users: readonly NodePath[],
  ) {}

  /** Whether nothing but the changing logins gets the literal, or reads a setting from it. */
  owns(literal: NodePath, depth = 0): boolean {
    const { file } = scriptOf(literal);
    if (depth > MAX_NESTING || !file.writable) return false;
    if (this.users.some((user) => contains(user, literal))) return true;
    if (hasOwnType(this.flow, literal)) return false;
    const isBesideUser = this.users.some((user) => scriptOf(user).file === file);
    if (!isBesideUser && variantsOf(this.flow, file).length > 0) return false;
    if (this.flow.uses(literal).some(({ kind }) => kind === 'escape')) return false;
    const holders = holdersOf(this.flow, literal);
    if (!holders.every((holder) => this.isHarmless(holder, holders, depth))) return false;
    const property = parentOf(literal);
    const isGroup = literal.key === 'value' && GROUP_OF_SETTINGS.test(keyOf(property) ?? '');
    return !isGroup || this.owns(parentOf(property), depth + 1);
  }

  private isHarmless(holder: NodePath, holders: readonly NodePath[], depth: number): boolean {
    const parent = parentOf(holder);
    if (this.users.includes(parent)) return true;
    if (holder.key === 'object') return parent.key === 'left' || !SETTING.test(keyOf(parent) ?? '');
    if (isSpread(parent)) return this.owns(parentOf(parent), depth + 1);
    if (holder.listKey !== 'arguments') return true;
    // What the app's own functions do with it shows among the other holders.
    if (holders.includes(parent) || calleeValues(this.flow, ref(parent)).some(isCallable))
      return true;
    return isMerge(parent) && this.owns(parent, depth + 1);
  }
}

/** A type of the app's own would have no room for a new setting. */
function hasOwnType({ app }: Flow, literal: NodePath): boolean {
  const holder = literal.findParent(
    (path) => is(path, 'VariableDeclarator', 'ClassProperty') || isFunction(path),
  );
  const type =
    holder && !isFunction(holder)
      ? annotatedType(optionalChild(holder, 'id') ?? holder, 'typeAnnotation')
      : undefined;
  if (!type || sourceOf(type) === 'any') return false;
  const imported = bindingOf(type, /^\w+/.exec(sourceOf(type))?.[0] ?? '')?.path;
  const source = imported && stringOf(optionalChild(parentOf(imported), 'source'));
  const isPackages = source !== undefined && app.resolve(source, scriptOf(type).file) === undefined;
  return !isPackages && !/^auth0\./i.test(sourceOf(type));
}

/** `config` or `this.settings.auth`, which can be read once more for one of its members. */
export function isName(path: NodePath): boolean {
  return (is(path, 'Identifier') || isMember(path)) && isPure(path);
}

/** `defaults`, for an object that takes its other members from `defaults` alone. */
export function spreadSource(home: NodePath): NodePath | undefined {
  const spreads = listOf(home)
    .items.filter(isSpread)
    .map((spread) => child(spread, 'argument'));
  const merged =
    home.listKey === 'arguments' && isMerge(parentOf(home)) ? listOf(parentOf(home)).items : [];
  const [source, ...others] = [...spreads, ...merged].filter(
    (one) => one !== home && sourceOf(one) !== '{}',
  );
  if (!source || others.length > 0) return undefined;
  return isName(source) ? source : undefined;
}

/** The initial value of a constant that nothing else reads. */
export function soleDefinition(read: NodePath): NodePath | undefined {
  const binding = bindingOf(read);
  if (!binding?.constant || binding.referencePaths.length !== 1) return undefined;
  if (isExportedInPlace(binding) || isSharedGlobal(binding)) return undefined;
  const { node } = binding.path;
  const isPlain = node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init;
  return isPlain ? child(binding.path, 'init') : undefined;
}
