import type { NodePath } from '../ast/path.js';
import { entryRefs } from '../flow/entries.js';
import type { Flow } from '../flow/flow.js';
import { holdersOf } from '../flow/forward/uses.js';
import { namesOf } from '../flow/keys.js';
import { membersOf } from '../flow/properties.js';
import { childRef, ref, type Ref } from '../flow/ref.js';
import { HOLE, isStep, render, type Value } from '../flow/values.js';
import { bindingOf, writesOf } from '../flow/variables.js';
import { unique } from '../project/collections.js';
import {
  calleeName,
  children,
  is,
  isMerge,
  isSpread,
  isTarget,
  keyOf,
  parentOf,
} from '../syntax/nodes.js';

/** The top-level fields of a request's body. */
export interface BodyFields {
  readonly names: readonly string[];
  /** There may be more, which cannot be seen. */
  readonly isOpen: boolean;
}

const MAX_SPREAD_DEPTH = 4;
const OPEN = [HOLE];

const orOpen = (names: string[]): string[] => (names.length > 0 ? names : OPEN);

export function bodyFields(flow: Flow, bodies: readonly Ref[]): BodyFields {
  const names = unique(bodies.flatMap((body) => fieldsAt(flow, body, 0)));
  return {
    names: names.filter((name) => name !== HOLE),
    isOpen: names.includes(HOLE) || bodies.length === 0,
  };
}

/** The secondary account's token, in the body of a request to link two accounts. */
export function linkWithIn(flow: Flow, bodies: readonly Ref[]): Ref[] {
  return bodies.flatMap((body) => entryRefs(flow, body, ['link_with']));
}

function fieldsAt(flow: Flow, body: Ref, depth: number): string[] {
  const values = flow.values(body);
  if (depth > MAX_SPREAD_DEPTH || values.length === 0) return OPEN;
  const picked = pickedBefore(body.path);
  const fields = values
    .flatMap((value) => fieldsOf(flow, value, depth))
    .filter((name) => !picked.includes(name));
  return [...fields, ...addedFields(flow, body)];
}

function fieldsOf(flow: Flow, value: Value, depth: number): string[] {
  switch (value.kind) {
    case 'primitive':
      return [];
    case 'merged':
      return value.sources.flatMap((source) => fieldsAt(flow, source, depth + 1));
    case 'text':
      return orOpen(topLevelKeys(render(value)));
    case 'object':
      return membersOf(value.at).flatMap((member) =>
        isSpread(member.path)
          ? fieldsAt(flow, childRef(member, 'argument'), depth + 1)
          : orOpen(namesOf(flow, member)),
      );
    default:
      return OPEN;
  }
}

/** The fields that are given to an object after it is made. */
function addedFields(flow: Flow, body: Ref): string[] {
  return holdersOnWay(flow, body).flatMap((holder) => {
    const parent = parentOf(holder);
    if (holder.key === 'object' && isTarget(parent)) return orOpen(namesOf(flow, ref(parent)));
    const isMergedInto = holder.key === 0 && isMerge(parent);
    return isMergedInto ? OPEN : [];
  });
}

/**
 * The expressions that hold an object. One that only passes through variables on its way has their
 * reads; one that is kept in a property takes the far longer search forwards.
 */
function holdersOnWay(flow: Flow, body: Ref): NodePath[] {
  if (body.path.key === 'value' && is(body.path, 'ObjectExpression'))
    return holdersAnywhere(flow, body);
  const way = new Map([[body.id, body]]);
  for (const at of way.values()) {
    for (const { via, from } of flow.origins(at).filter(isStep)) {
      if (via === 'import' || via === 'property') return holdersAnywhere(flow, body);
      if (!way.has(from.id)) way.set(from.id, from);
    }
  }
  return [...way.values()].flatMap(({ path }) => bindingOf(path)?.referencePaths ?? []);
}

function holdersAnywhere(flow: Flow, body: Ref): NodePath[] {
  return flow
    .values(body)
    .flatMap((value) => (value.kind === 'object' ? holdersOf(flow, value.at.path) : []));
}

function topLevelKeys(json: string): string[] {
  const keys: string[] = [];
  let depth = 0;
  for (const { 0: token, 1: key, 2: colon } of json.matchAll(
    /"((?:[^"\\]|\\.)*)"(\s*:)?|[{}[\]]/g,
  )) {
    if (key === undefined) depth += '{['.includes(token) ? 1 : -1;
    else if (colon && depth === 1) keys.push(key);
  }
  return keys;
}

/** `id`, for the `rest` of `{ id, ...rest }`. */
function pickedBefore(read: NodePath): string[] {
  const binding = bindingOf(
    calleeName(read) === 'stringify' ? (children(read, 'arguments')[0] ?? read) : read,
  );
  const [target] = binding?.constant ? writesOf(binding) : [];
  const pattern =
    target && is(parentOf(target), 'RestElement') ? parentOf(parentOf(target)) : undefined;
  return (pattern ? children(pattern, 'properties') : []).flatMap(
    (property) => keyOf(property) ?? [],
  );
}
