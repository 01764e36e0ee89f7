import type { NodePath } from '../../ast/path.js';
import type { Binding } from '../../ast/scope.js';
import type { Flow } from '../../flow/flow.js';
import { isServed } from '../../flow/models/served-json.js';
import { ref, type Ref } from '../../flow/ref.js';
import { thisOwner } from '../../flow/self.js';
import { HOLE, identity, isStep, isText } from '../../flow/values.js';
import { bindingOf, isSharedGlobal } from '../../flow/variables.js';
import { Refusal, tooComplex } from '../../plan/refusal.js';
import { scriptOf } from '../../project/script.js';
import {
  child,
  children,
  descendants,
  enclosingFunction,
  endOf,
  is,
  isCall,
  isMember,
  isVariableRead,
  keyOf,
  nameOf,
  optionalChild,
  parentOf,
  sourceOf,
  startOf,
  stringOf,
} from '../../syntax/nodes.js';
import { findIn } from '../../syntax/script-index.js';
import type { Draft } from './draft.js';
import { importLike } from './imports.js';
import { codeOf, type Code, type Piece } from './print.js';

const MAX_SEARCH = 12;

/** Whether evaluating it once more does nothing but give the same value. */
export function isPure(path: NodePath): boolean {
  return !descendants(path).some(
    (inner) =>
      isCall(inner) ||
      is(
        inner,
        'AssignmentExpression',
        'UpdateExpression',
        'AwaitExpression',
        'YieldExpression',
        'TaggedTemplateExpression',
      ),
  );
}

/** Whether the names in an expression mean the same at another place. */
export function meansTheSameAt(path: NodePath, target: NodePath): boolean {
  return descendants(path).every((inner) => {
    if (is(inner, 'ThisExpression')) return sharesThis(inner, target);
    return !isVariableRead(inner) || isOwn(inner, path) || isVisible(inner, target);
  });
}

function isOwn(read: NodePath, expression: NodePath): boolean {
  return bindingOf(read)?.path.find((path) => path === expression) != null;
}

function sharesThis(self: NodePath, target: NodePath): boolean {
  const [from, to] = [thisOwner(self), thisOwner(target)];
  if (!from || !to || from === to) return from === to;
  const holder = (owner: NodePath): NodePath =>
    owner.key === 'value' ? parentOf(parentOf(owner)) : parentOf(owner);
  // While an instance is being built, its later fields are not there yet.
  const isDuringConstruction =
    is(to, 'ClassProperty') || ('kind' in to.node && to.node.kind === 'constructor');
  // A field's initialiser has run before the constructor's body.
  const isInitialised =
    !is(to, 'ClassProperty') &&
    children(holder(to), 'body').some(
      (member) =>
        is(member, 'ClassProperty') &&
        keyOf(member) === keyOf(parentOf(self)) &&
        optionalChild(member, 'value'),
    );
  const runsLater =
    !isDuringConstruction ||
    isInitialised ||
    enclosingFunction(target) !== (is(to, 'ClassProperty') ? undefined : to);
  return (
    runsLater && holder(from) === holder(to) && is(holder(from), 'ClassBody', 'ObjectExpression')
  );
}

function isVisible(read: NodePath, target: NodePath): boolean {
  const binding = bindingOf(read);
  const there = bindingOf(target, nameOf(read));
  if (binding === there && binding) return isReady(binding, target);
  if (there) return false;
  // A global that only an ambient declaration of another file describes would not compile.
  const isDeclared =
    !binding &&
    read.scope.getBinding(nameOf(read) ?? '') !== undefined &&
    !target.scope.getBinding(nameOf(read) ?? '');
  if (!binding) return !isDeclared && scriptOf(target).file.kind !== 'json';
  return isSharedGlobal(binding) && enclosingFunction(target) !== undefined;
}

/** Whether a variable has its value by the time that `target` runs. */
export function isReady(binding: Binding, target: NodePath): boolean {
  if (binding.kind === 'module' || binding.kind === 'param' || binding.kind === 'hoisted')
    return true;
  const runsLater =
    enclosingFunction(target) !== enclosingFunction(binding.path) ||
    target.findParent((path) => is(path, 'ClassProperty')) !== null;
  return runsLater || endOf(binding.path) <= startOf(target);
}

/** The expression itself if it can stand at `target`, adding an import if that is all it takes. */
export function moved(flow: Flow, draft: Draft, path: NodePath, target: NodePath): Code {
  if (scriptOf(target).file.kind === 'json') tooComplex(target);
  if (!isPure(path)) tooComplex(path);
  if (meansTheSameAt(path, target)) return codeOf(path);
  const reads = descendants(path).filter(isVariableRead);
  const [only] = reads;
  if (!only || reads.length > 1 || sourceOf(path).includes('this')) return tooComplex(path);
  importLike(flow, draft, only, target);
  return codeOf(path);
}

/** The nearest expression on a value's way that can stand at `target`; at last, the value as text. */
export function reach(flow: Flow, draft: Draft, start: Ref, target: NodePath): Piece {
  const candidates = [start];
  for (const at of candidates) {
    const [only, ...others] = flow.origins(at).filter(({ kind }) => kind !== 'primitive');
    if (only && isStep(only) && others.length === 0 && candidates.length < MAX_SEARCH)
      candidates.push(only.from);
  }
  const expressions = candidates
    .flatMap(({ path }) => [path, ...fieldsHolding(path)])
    .filter(
      (path) =>
        path.isExpression() &&
        stringOf(path) === undefined &&
        (!is(path, 'Identifier') || isVariableRead(path)),
    );
  const inScope = expressions.find((path) => isPure(path) && meansTheSameAt(path, target));
  if (inScope && scriptOf(target).file.kind !== 'json') return codeOf(inScope);
  const refuse = (): never => {
    throw new Refusal('domain-out-of-reach', start.path);
  };
  const imported = expressions.map((path) => (): Piece => moved(flow, draft, path, target));
  // The first refusal is the one that is reported.
  return draft.firstOf<Piece>(
    refuse,
    ...imported,
    () => namesake(flow, start, target) ?? constantText(flow, start) ?? refuse(),
  );
}

/** What an expression may be, in an order that allows comparing. Its empty values do not count. */
export function identitiesOf(flow: Flow, at: Ref): string[] {
  return flow
    .values(at)
    .filter(({ kind }) => kind !== 'primitive')
    .map(identity)
    .sort();
}

/** An expression of the target's own file that ends in the same name, and is the very same setting. */
function namesake(flow: Flow, start: Ref, target: NodePath): Code | undefined {
  const key = keyOf(start.path) ?? nameOf(start.path);
  const found = findIn(scriptOf(target), 'read', key ?? '')
    .filter(
      (path) =>
        isMember(path) &&
        isPure(path) &&
        meansTheSameAt(path, target) &&
        !sourceOf(path).startsWith('this.'),
    )
    .find(
      (path) =>
        flow.values(ref(path)).every(isText) &&
        identitiesOf(flow, ref(path)).join() === identitiesOf(flow, start).join(),
    );
  return found && codeOf(found);
}

function constantText(flow: Flow, at: Ref): string | undefined {
  const [text, ...others] = flow.strings(at);
  const isConstant =
    others.length === 0 &&
    !text?.includes(HOLE) &&
    flow
      .values(at)
      .every(
        (value) =>
          isText(value) && !value.parts.some((part) => !part.hole && isServed(flow, part.literal)),
      );
  return isConstant ? text : undefined;
}

/** `this.domain`, for a constructor's `domain` that is kept there. */
function fieldsHolding(read: NodePath): NodePath[] {
  return (bindingOf(read)?.referencePaths ?? [])
    .filter((value) => value.key === 'right' && is(parentOf(value), 'AssignmentExpression'))
    .map((value) => child(parentOf(value), 'left'))
    .filter((field) => isMember(field) && is(child(field, 'object'), 'ThisExpression'));
}
