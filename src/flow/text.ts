import type { NodePath } from '../ast/path.js';
import {
  child,
  is,
  isConcatenation,
  operatorOf,
  parentOf,
  startOf,
  stringOf,
} from '../syntax/nodes.js';
import { budget } from './budget.js';
import type { Flow } from './flow.js';
import { childRef, childRefs, ref, type Ref } from './ref.js';
import { HOLE, isStep, isText, render, type Part, type Text } from './values.js';
import { previousWrites } from './variables.js';

const MAX_ALTERNATIVES = 16;
const MAX_PARTS = 80;

export function literalText(literal: NodePath): Text {
  const { node } = literal;
  const text = node.type === 'TemplateElement' ? node.value.cooked : stringOf(literal);
  return { kind: 'text', parts: text ? [{ text, literal }] : [] };
}

/** The pieces of `a + b` or of a template literal, in order. */
export function operandsOf(at: Ref): Ref[] {
  if (!is(at.path, 'TemplateLiteral')) return [childRef(at, 'left'), childRef(at, 'right')];
  return [...childRefs(at, 'quasis'), ...childRefs(at, 'expressions')].sort(
    (a, b) => startOf(a.path) - startOf(b.path),
  );
}

/** What a string itself spells from one of its pieces on, with a hole for all else. Nothing is traced. */
export function spelledFrom(piece: NodePath): string {
  const spelled = ({ path }: Ref): string => {
    if (isConcatenation(path)) return operandsOf(ref(path)).map(spelled).join('');
    return is(path, 'StringLiteral', 'TemplateElement') ? render(literalText(path)) : HOLE;
  };
  const after = (part: NodePath): Ref[] =>
    isConcatenation(parentOf(part))
      ? [
          ...operandsOf(ref(parentOf(part))).filter(({ path }) => startOf(path) > startOf(part)),
          ...after(parentOf(part)),
        ]
      : [];
  return [ref(piece), ...after(piece)].map(spelled).join('');
}

/** Every string that the operands may join to. What is not a string becomes a hole. */
export function concatenate(flow: Flow, operands: readonly Ref[]): Text[] {
  let joined: (readonly Part[])[] = [[]];
  for (const operand of operands) {
    const isDetail = joined.every((parts) => comesBeforeId(parts.at(-1)) || isInsideApi(parts));
    const evaluate = (): (readonly Part[])[] => alternatives(flow, operand);
    const mayBeHost = joined.some((parts) => parts.length === 0 || endsWith(parts.at(-1), '://'));
    // An id that leads far must not use up the search for the path that it is in.
    const found = isDetail
      ? flow.solver.tryAside(evaluate)
      : (versionAfter(flow, joined, operand) ??
        (mayBeHost ? evaluate() : flow.solver.tryWithinBudget(evaluate, budget('operand'))));
    const all = found ?? [[{ hole: operand }]];
    const fits = joined.length * all.length <= MAX_ALTERNATIVES;
    // A host that is empty in the code is filled in by the build, or by another environment's file.
    const isBlankHost =
      joined.every((parts) => endsWith(parts.at(-1), '://')) &&
      !is(operand.path, 'TemplateElement') &&
      all.every(({ length }) => length === 0);
    const tails = fits && !isBlankHost ? all : [[{ hole: operand }]];
    joined = joined.flatMap((head) => tails.map((tail) => [...head, ...tail]));
  }
  const rest = operands.slice(-1).map((hole) => ({ hole }));
  return joined.map((parts) => ({
    kind: 'text',
    parts: parts.length > MAX_PARTS ? [...parts.slice(0, MAX_PARTS), ...rest] : parts,
  }));
}

/** What follows `users/` or the like is mostly an id, whose trace would be long and end in a hole. */
export function comesBeforeId(part: Part | undefined): boolean {
  return endsWith(part, 's/');
}

/** The number in `/v${VERSION}`. Any other number is an id or a count, and stays a hole. */
function versionAfter(
  flow: Flow,
  heads: readonly (readonly Part[])[],
  operand: Ref,
): Part[][] | undefined {
  if (!heads.every((parts) => endsWith(parts.at(-1), '/v'))) return undefined;
  const [only, ...others] = flow.values(operand);
  const isNumber = only?.kind === 'primitive' && typeof only.value === 'number';
  return isNumber && others.length === 0
    ? [[{ text: String(only.value), literal: operand.path }]]
    : undefined;
}

/** Past a versioned API's resource, what is left of a URL are ids and a query. */
function isInsideApi(parts: readonly Part[]): boolean {
  return /\/api\/v\d\/[a-z][\w-]*[/?]/.test(render({ kind: 'text', parts }));
}

function endsWith(part: Part | undefined, end: string): boolean {
  return part !== undefined && !part.hole && part.text.endsWith(end);
}

/** The strings that one expression may be; a lone hole stands for everything else. */
export function textsOf(flow: Flow, at: Ref): Text[] {
  return concatenate(flow, [at]);
}

function alternatives(flow: Flow, operand: Ref): (readonly Part[])[] {
  // `null` and the like are what a variable holds before its real value arrives.
  const values = flow.values(operand).filter(({ kind }) => kind !== 'primitive');
  const texts = values.filter(isText).map(({ parts }) => parts);
  if (texts.length > 0 && texts.length === values.length) return texts;
  // So is an empty string, beside a value that cannot be seen.
  return [...texts.filter((parts) => parts.length > 0), [{ hole: operand }]];
}

const MAX_PREFIX_STEPS = 400;

/**
 * How the strings that an expression may be begin, holes marked. Operands are only evaluated until
 * `isEnough`, which spares the search for every id and query further on.
 */
export function beginningsOf(
  flow: Flow,
  at: Ref,
  isEnough: (beginning: string) => boolean,
): string[] {
  const found = new Set<string>();
  const seen = new Set<string>();
  const pending: [string, readonly Ref[]][] = [['', [at]]];
  for (const [text, [next, ...rest]] of pending) {
    if (!next || isEnough(text)) found.add(text);
    else if (pending.length > MAX_PREFIX_STEPS) found.add(text + HOLE);
    else if (seen.size === seen.add(`${next.id} ${rest[0]?.id} ${text}`).size) continue;
    else if (isConcatenation(next.path)) pending.push([text, [...operandsOf(next), ...rest]]);
    else if (next.path.key === 'left' && operatorOf(parentOf(next.path)) === '+=') {
      const added = ref(child(parentOf(next.path), 'right'), next.frame);
      for (const before of previousWrites(next)) pending.push([text, [before, added, ...rest]]);
    } else {
      for (const origin of flow.origins(next)) {
        if (isStep(origin)) pending.push([text, [origin.from, ...rest]]);
        else if (origin.kind !== 'primitive')
          pending.push([text + (isText(origin) ? render(origin) : HOLE), rest]);
      }
    }
  }
  return [...found];
}
