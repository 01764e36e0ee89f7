import type { Flow } from '../flow/flow.js';
import { holdersOf } from '../flow/forward.js';
import { isSpread, membersOf, namesOf } from '../flow/properties.js';
import { childRef, ref, type Ref } from '../flow/ref.js';
import { isTarget, parentOf, unique } from '../flow/syntax.js';
import { HOLE, render, type Value } from '../flow/values.js';

/** The top-level fields of a request's body. */
export interface BodyFields {
  readonly names: readonly string[];
  /** There may be more, which cannot be seen. */
  readonly isOpen: boolean;
}

const MAX_SPREAD_DEPTH = 4;
const OPEN = [HOLE];

export function bodyFields(flow: Flow, bodies: readonly Ref[]): BodyFields {
  const names = unique(bodies.flatMap((body) => fieldsAt(flow, body, 0)));
  return {
    names: names.filter((name) => name !== HOLE),
    isOpen: names.includes(HOLE) || bodies.length === 0,
  };
}

function fieldsAt(flow: Flow, body: Ref, depth: number): string[] {
  const values = flow.values(body);
  return depth > MAX_SPREAD_DEPTH || values.length === 0
    ? OPEN
    : values.flatMap((value) => fieldsOf(flow, value, depth));
}

function fieldsOf(flow: Flow, value: Value, depth: number): string[] {
  const orOpen = (names: string[]): string[] => (names.length > 0 ? names : OPEN);
  switch (value.kind) {
    case 'primitive':
      return [];
    case 'merged':
      return value.sources.flatMap((source) => fieldsAt(flow, source, depth + 1));
    case 'text':
      return orOpen(topLevelKeys(render(value)));
    case 'object': {
      const spelled = membersOf(value.at).flatMap((member) =>
        isSpread(member.path)
          ? fieldsAt(flow, childRef(member, 'argument'), depth + 1)
          : orOpen(namesOf(flow, member)),
      );
      const assigned = holdersOf(flow, value.at.path)
        .filter((holder) => holder.key === 'object' && isTarget(parentOf(holder)))
        .flatMap((holder) => orOpen(namesOf(flow, ref(parentOf(holder)))));
      return [...spelled, ...assigned];
    }
    default:
      return OPEN;
  }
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
