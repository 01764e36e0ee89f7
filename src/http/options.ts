import type { NodePath } from '../ast/path.js';
import { HTTP_METHODS } from './clients.js';
import { entryRefs, isBag } from '../flow/entries.js';
import type { Flow } from '../flow/flow.js';
import { readProperty } from '../flow/properties.js';
import { callAt, ref, type Ref } from '../flow/ref.js';
import {
  contains,
  enclosingFunction,
  is,
  isFunction,
  isMember,
  isMerge,
  isSpread,
  isTarget,
  keyOf,
  optionalChild,
  parentOf,
} from '../syntax/nodes.js';
import { isExternal, isStep, type External, type Origin, type Value } from '../flow/values.js';
import { bindingOf } from '../flow/variables.js';
import { unique } from '../project/collections.js';

/** What any of these objects has under any of these keys. */
export function optionRefs(flow: Flow, options: readonly Ref[], keys: readonly string[]): Ref[] {
  if (keys.length === 0) return [];
  return options.flatMap((object) => entryRefs(flow, object, keys));
}

/** The options that an instance was made with, the latest first. */
export function instanceOptions(sender: External | undefined): Ref[] {
  return sender ? sender.calls.flatMap(({ args }) => args.slice(0, 1)).reverse() : [];
}

/** What the app has assigned to a member of a client, such as `defaults.baseURL`. */
export function assignedTo(flow: Flow, sender: External, keys: readonly string[], at: Ref): Ref[] {
  const holders = keys
    .slice(0, -1)
    .reduce<readonly Value[]>(
      (objects, key) => flow.resolve(readProperty(flow, objects, key, at)),
      [sender],
    );
  return readProperty(flow, holders, keys.at(-1) ?? '', at)
    .filter(isStep)
    .map(({ from }) => from);
}

/** The verbs that some expressions may name. */
export function spelledMethods(flow: Flow, spelled: readonly Ref[]): string[] {
  const verbs = spelled
    .flatMap((at) => [...flow.strings(at), ...angularMethods(flow, at)])
    .map((text) => text.toUpperCase())
    .filter((text) => HTTP_METHODS.includes(text));
  if (verbs.length > 0) return unique(verbs);
  const isLeftOut = (at: Ref): boolean => flow.values(at).every(({ kind }) => kind === 'primitive');
  return spelled.length > 0 && spelled.every(isLeftOut) ? ['GET'] : [];
}

function angularMethods(flow: Flow, at: Ref): string[] {
  return flow
    .externals(at, /\.RequestMethod\.\w+$/)
    .map(({ signature }) => signature.replace(/.*\./, ''));
}

/** The sources of `Object.assign(options, source)`, which changes a variable's object in place. */
export function mergedInto({ path, frame }: Ref): Ref[] {
  return (bindingOf(path)?.referencePaths ?? [])
    .filter((read) => read.key === 0 && isMerge(parentOf(read)))
    .flatMap((read) => callAt(ref(parentOf(read), frame)).args.slice(1));
}

/** Whether an object may have options that no trace sees: from unseen code, or copied key by key. */
export function mayHideOptions(flow: Flow, object: Ref): boolean {
  const isFilledByKey = (bindingOf(object.path)?.referencePaths ?? [])
    .map(parentOf)
    .some((member) => isMember(member) && isTarget(member) && keyOf(member) === undefined);
  const hides = (value: Origin): boolean =>
    value.kind === 'unknown' || (isExternal(value) && !isBag(value));
  return (
    isFilledByKey ||
    (!flow.values(object).every(isBag) && flow.property(object, 'method').some(hides))
  );
}

/** Whether an option is only given under a condition that the request itself is not under. */
export function isOptional(value: NodePath, request: NodePath): boolean {
  const isAdded =
    value.key === 'right' || (value.key === 'value' && value.findParent(isSpread) !== null);
  const branch = value.findParent(
    (path) => is(path, 'IfStatement', 'LogicalExpression') || isFunction(path),
  );
  const hasNoElse = branch !== null && !isFunction(branch) && !optionalChild(branch, 'alternate');
  return (
    isAdded &&
    hasNoElse &&
    !contains(branch, request) &&
    enclosingFunction(value) === enclosingFunction(request)
  );
}
