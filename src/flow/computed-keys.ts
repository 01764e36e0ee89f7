import type { NodePath } from '../ast/path.js';
import type { SourceFile } from '../project/types.js';
import {
  child,
  children,
  descendants,
  is,
  isCall,
  isConcatenation,
  isMember,
  keyOf,
  keyPathOf,
  sourceOf,
} from '../syntax/nodes.js';
import type { Flow } from './flow.js';
import { ref, type Ref } from './ref.js';
import { mayCall, METHODS, type Key } from './storage-areas.js';
import { operandsOf } from './text.js';
import { isStep, isText, OVER_BUDGET, render } from './values.js';

const COMPUTED_ARGUMENT = String.raw`(?:<[^()]*>)?(?:\?\.)?\((?!\s*(?:'[^']*'|"[^"]*")\s*[,)])`;
export const COMPUTES_ITEM = new RegExp(
  String.raw`(?:(?:[gs]et|remove)(?:Item|Object)|Storage\.(?:[gs]et|remove))${COMPUTED_ARGUMENT}|\.multi(?:Set|Remove)|torage\[`,
);
const COMPUTES_KEY = new RegExp(
  String.raw`\.(?:[gs]et|put|save|load|remove|delete|rm)\w*${COMPUTED_ARGUMENT}|torage\[|document\.cookie`,
);
const NAMES_AREA = /stor(?:age|e)|cookie|lockr|lscache|conf\b|mmkv/i;

/** The files that may use a key without spelling it, found backwards from each computed key of the app. */
export function filesComputing(flow: Flow, { area, key }: Key): readonly SourceFile[] {
  const { app, names } = flow;
  const mayUse = (path: NodePath): boolean => {
    if (isCall(path))
      return mayCall(area, path, ...Object.values(METHODS)) && mayBeGiven(flow, path, key);
    if (!isMember(path)) return false;
    const computed = keyOf(path) === undefined ? keyPathOf(path) : undefined;
    if (!computed) return !area.hasItems && sourceOf(path) === 'document.cookie';
    return /storage$/i.test(sourceOf(child(path, 'object'))) && mayBeKey(flow, ref(computed), key);
  };
  const files = area.hasItems
    ? app.search(COMPUTES_ITEM)
    : app.search(COMPUTES_KEY).filter(({ text }) => NAMES_AREA.test(text));
  return names
    .parseAll(files.filter(names.isLive))
    .filter(({ program }) => descendants(program).some(mayUse))
    .map(({ file }) => file);
}

/** Whether a call's first argument may be a key, or a list with it. */
export function mayBeGiven(flow: Flow, call: NodePath, key: string): boolean {
  const [given] = children(call, 'arguments');
  return given !== undefined && mayBeKey(flow, ref(given), key);
}

/**
 * Whether an expression may give a key or, within the `open` concatenations, a part of it. Most other
 * keys show by a literal piece, which spares the trace of the ids that they are joined from.
 */
function mayBeKey(flow: Flow, at: Ref, key: string, open: readonly string[] = []): boolean {
  if (open.includes(at.id)) return true;
  const fits = (text: string): boolean => (open.length > 0 ? key.includes(text) : text === key);
  const places = new Map([[at.id, at]]);
  for (const place of places.values()) {
    if (isConcatenation(place.path)) {
      const operands = operandsOf(place).toSorted((a, b) => isLiteral(b) - isLiteral(a));
      if (operands.every((one) => mayBeKey(flow, one, key, [...open, at.id]))) return true;
      continue;
    }
    for (const origin of flow.origins(place)) {
      if (isStep(origin)) places.set(origin.from.id, origin.from);
      else if (
        isText(origin) ? fits(render(origin)) : origin === OVER_BUDGET || origin.kind === 'object'
      )
        return true;
    }
  }
  return false;
}

const isLiteral = ({ path }: Ref): number => Number(is(path, 'StringLiteral', 'TemplateElement'));
