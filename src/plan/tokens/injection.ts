import type { NodePath } from '@babel/traverse';
import { annotationOf } from '../../flow/models/angular.js';
import { children, nameOf, stringOf } from '../../flow/syntax.js';
import type { Draft } from '../code/draft.js';
import { ensureParameter, insertAfter } from '../code/insert.js';
import { quoted } from '../code/print.js';
import { tooComplex } from '../refusal.js';

/** Has AngularJS pass a function something by name, and returns the parameter that gets it. */
export function inject(draft: Draft, fn: NodePath, name: string): string {
  const parameters = children(fn, 'params');
  const annotation = annotationOf(fn);
  const listed = annotation
    ? children(annotation, 'elements').filter((element) => stringOf(element) !== undefined)
    : undefined;
  const index = (listed ? listed.map(stringOf) : parameters.map(nameOf)).indexOf(name);
  if (index >= 0) return ensureParameter(draft, fn, index, []);

  if (listed) {
    const last = listed.length === parameters.length ? listed.at(-1) : undefined;
    insertAfter(draft, last ?? tooComplex(fn), quoted(name, fn));
  }
  return ensureParameter(draft, fn, parameters.length, [...parameters.map(() => ''), name]);
}
