import type { NodePath } from '../../../src/ast/path.js';
import type { Draft } from '../../../src/edit/code/draft.js';
import { ensureParameter, insertAfter } from '../../../src/edit/code/insert.js';
import { quoted } from '../../../src/edit/code/print.js';
import type { Flow } from '../../../src/flow/flow.js';
import { holdersOf } from '../../../src/flow/forward/uses.js';
import { annotationOf } from '../../../src/flow/models/angular.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  child,
  children,
  endOf,
  is,
  nameOf,
  sourceOf,
  startOf,
  stringOf,
} from '../../../src/syntax/nodes.js';

/** Has AngularJS pass a function something by name, and returns the parameter that gets it. */
export function inject({ flow, draft }: Rewrite, fn: NodePath, name: string): string {
  const parameters = children(fn, 'params');
  const annotation = annotationOf(fn);
  const listed = annotation
    ? children(annotation, 'elements').filter((element) => stringOf(element) !== undefined)
    : undefined;
  const index = (listed ? listed.map(stringOf) : parameters.map(nameOf)).indexOf(name);
  if (index >= 0) return ensureParameter(draft, fn, index, []);

  if (!listed && parameters.length === 0) annotate(flow, draft, fn, name);
  if (listed) {
    const last = listed.length === parameters.length ? listed.at(-1) : undefined;
    insertAfter(draft, last ?? tooComplex(fn), quoted(name, fn));
  }
  return ensureParameter(draft, fn, parameters.length, [...parameters.map(() => ''), name]);
}

/** A function with no parameters needed no annotation to survive a minifier or `ng-strict-di`. */
function annotate(flow: Flow, draft: Draft, fn: NodePath, name: string): void {
  const dependency = quoted(name, fn);
  if (is(fn, 'ObjectMethod'))
    draft.insert(fn, endOf(child(fn, 'key')), `: [${dependency}, function `);
  else if (fn.key === 'value' || fn.key === 'right')
    draft.insert(fn, startOf(fn), `[${dependency}, `);
  else return annotateHolders(flow, draft, fn, dependency);
  draft.insert(fn, endOf(fn), ']');
}

/** A named function is annotated where it is handed over. */
function annotateHolders(flow: Flow, draft: Draft, fn: NodePath, dependency: string): void {
  for (const holder of holdersOf(flow, fn).filter(({ key }) => key === 'value' || key === 'right'))
    draft.replace(holder, `[${dependency}, ${sourceOf(holder)}]`);
}
