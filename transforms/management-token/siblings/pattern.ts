import type { NodePath } from '../../../src/ast/path.js';
import { ref } from '../../../src/flow/ref.js';
import {
  child,
  is,
  isShorthand,
  nameOf,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import type { Route } from '../../../src/trace/routes.js';
import { withOwnKey, type Replacement } from '../../../src/edit/code/draft.js';
import { insertAfter, insertDeclarator, insertStatement } from '../../../src/edit/code/insert.js';
import { listOf } from '../../../src/edit/code/lists.js';
import { printObject } from '../../../src/edit/code/print.js';
import { isPure } from '../../../src/edit/code/reach.js';
import { styleAt } from '../../../src/edit/code/style.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { hasRest } from '../readers.js';
import { claimsSource } from '../sdk-cache/claims.js';
import { siblingBeside } from './expression.js';
import { narrowingDefault } from './narrowing.js';
import { renamedKey } from '../../../src/edit/code/keys.js';
import { siblingKey } from './field.js';
import { silentDeclarator } from '../sdk-cache/silent.js';

const entry = (key: string, name: string): string => (key === name ? key : `${key}: ${name}`);

/** Adds the sibling to the pattern that destructures the ID token. */
export function extendPattern(rewrite: Rewrite, value: NodePath, name: string): void {
  const property = parentOf(value);
  const pattern = parentOf(property);
  const source = claimsSource(rewrite.survey.routes.of(ref(value)));
  if (source)
    return declareAfter(
      rewrite,
      pattern,
      silentDeclarator(rewrite, ref(pattern), source, name, false),
    );
  const found = siblingKey(rewrite, ref(pattern), ref(property));
  const { key } = found;
  if (hasRest(pattern)) return readApart(rewrite, pattern, key, name);
  const fallback = optionalChild(value, 'right');
  const defaulted = fallback
    ? ` = ${siblingBeside(rewrite, fallback)}`
    : narrowingDefault(rewrite, property, found);
  insertAfter(rewrite.draft, property, entry(key, name) + defaulted);
}

/** Picking one more property would take it out of the pattern's rest. */
function readApart({ draft }: Rewrite, pattern: NodePath, key: string, name: string): void {
  const object = pattern.key === 'id' ? optionalChild(parentOf(pattern), 'init') : undefined;
  if (!object || !isPure(object)) tooComplex(pattern);
  insertDeclarator(draft, parentOf(pattern), [[pattern, printObject([entry(key, name)], pattern)]]);
}

/** Makes a pattern pick the sibling instead of the ID token, into a variable called `name`. */
export function switchPattern(rewrite: Rewrite, place: Route, name: string): Replacement[] {
  const { at } = place;
  const property = at.path.findParent((path) => is(path, 'ObjectProperty')) ?? tooComplex(at.path);
  const pattern = ref(parentOf(property), at.frame);
  const source = claimsSource(place);
  if (source)
    return [
      replacingDeclarator(
        rewrite,
        property,
        silentDeclarator(rewrite, pattern, source, name, listOf(pattern.path).items.length === 1),
      ),
    ];

  const found = siblingKey(rewrite, pattern, ref(property, at.frame));
  const { key } = found;
  const fallback = optionalChild(child(property, 'value'), 'right');
  const defaulted: Replacement[] = fallback ? [[fallback, siblingBeside(rewrite, fallback)]] : [];

  const picked = entry(key, name) + (fallback ? '' : narrowingDefault(rewrite, property, found));
  if (isShorthand(property)) return [[at.path, withOwnKey(picked)], ...defaulted];
  if (!fallback && nameOf(at.path) !== undefined) return [[property, picked]];
  return [renamedKey(property, key), [at.path, name], ...defaulted];
}

/** Takes a property out of a declared pattern, and declares something else in its stead. */
function replacingDeclarator(rewrite: Rewrite, property: NodePath, added: string): Replacement {
  const pattern = parentOf(property);
  const declarator = parentOf(pattern);
  const others = listOf(pattern).items.filter((item) => item !== property);
  if (others.length === 0) return [declarator, added];
  declareAfter(rewrite, pattern, added);
  return [pattern, printObject(others.map(sourceOf), pattern)];
}

function declareAfter({ draft }: Rewrite, pattern: NodePath, declarator: string): void {
  const declaration = parentOf(parentOf(pattern));
  const keyword = sourceOf(declaration).split(/\s/)[0] ?? 'const';
  insertStatement(draft, declaration, `${keyword} ${declarator}${styleAt(pattern).semicolon}`);
}
