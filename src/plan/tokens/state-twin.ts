import type { NodePath } from '@babel/traverse';
import { cellReadAt, cellsAt, initialOf, writesTo, type Cell } from '../../flow/models/cells.js';
import { stateSetter } from '../../flow/models/react.js';
import { ref, type Ref } from '../../flow/ref.js';
import {
  calleeName,
  child,
  children,
  is,
  isFunction,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../flow/syntax.js';
import { bindingOf } from '../../flow/variables.js';
import { rewritten, type Replacement } from '../code/draft.js';
import { insertAfter, insertDeclarator } from '../code/insert.js';
import { capitalized, freeName } from '../code/names.js';
import { tooComplex } from '../refusal.js';
import { holdsIdToken, type Rewrite } from './context.js';
import { mirrorEffect } from './setter-twin.js';
import { accessTwin, secondTwin } from './twin.js';

/** The twin of making or reading a ref, a subject, a signal or a Svelte store. */
export function cellTwin(rewrite: Rewrite, at: Ref): string | undefined {
  const { flow } = rewrite;
  const made = cellsAt(flow, at).find(({ creation }) => creation.site.path === at.path);
  if (made) return creationTwin(rewrite, made);
  const cell = cellReadAt(flow, at);
  return cell && rewritten(at.path, [[cell.path, accessTwin(rewrite, cell)]]);
}

function creationTwin(rewrite: Rewrite, cell: Cell): string {
  const { path } = cell.creation.site;
  if (cell.kind.settles) tooComplex(path);
  for (const { site, cell: target, value } of writesTo(rewrite.flow, cell))
    mirrorUpdate(rewrite, site, [target, accessTwin(rewrite, ref(target))], value.path);
  const initial = initialOf(cell)?.path;
  return rewritten(path, initial ? [[initial, secondTwin(rewrite, initial)]] : []);
}

/** `idToken` of `const [idToken, setIdToken] = useState()`. */
export function isStateVariable(target: NodePath): boolean {
  const hook =
    is(parentOf(target), 'ArrayPattern') && optionalChild(parentOf(parentOf(target)), 'init');
  return hook ? target.key === 0 && calleeName(hook) === 'useState' : false;
}

export function addState(rewrite: Rewrite, target: NodePath, name: string): void {
  const { flow, draft } = rewrite;
  const declarator = parentOf(parentOf(target));
  const hook = child(declarator, 'init');
  const setter = stateSetter(hook);
  const setterName = freeName(target.scope.path, `set${capitalized(name)}`);
  const replacements: Replacement[] = [[target, name]];
  if (setter) replacements.push([setter, setterName]);
  for (const initial of children(hook, 'arguments'))
    replacements.push([initial, secondTwin(rewrite, initial)]);
  insertDeclarator(draft, declarator, replacements);

  for (const use of setter ? flow.uses(setter) : []) {
    if (use.kind === 'holder') continue;
    const call = use.kind === 'call' ? use.call.site.path : tooComplex(hook);
    const callee = child(call, 'callee');
    // A setter that was passed on would need its twin passed along.
    if (!setter || bindingOf(callee) !== bindingOf(setter)) tooComplex(call);
    mirrorUpdate(rewrite, call, [callee, setterName], children(call, 'arguments')[0]);
  }
}

/**
 * Whoever watches the ID token may run as soon as it changes, and must find the twin there for as
 * long as the ID token is: so the twin is set first, and cleared last.
 */
function mirrorUpdate(
  rewrite: Rewrite,
  update: NodePath,
  renamed: Replacement,
  value: NodePath | undefined,
): void {
  const filled: Replacement[] = value ? [[value, secondTwin(rewrite, value)]] : [];
  mirrorEffect(rewrite, update, rewritten(update, [renamed, ...filled]), {
    goesFirst: value !== undefined && holdsIdToken(rewrite, ref(value)),
    isVoid: true,
  });
}

/** The dependencies that a call lists, if it is a React hook's. */
export function dependenciesOf(call: NodePath): NodePath[] {
  const [callback, list] = children(call, 'arguments');
  const isHook = /^use[A-Z]/.test(calleeName(call) ?? '') && callback && isFunction(callback);
  return isHook && list ? children(list, 'elements') : [];
}

/** A hook that reads the twin depends on it as it does on the ID token. */
export function mirrorDependency({ draft }: Rewrite, read: NodePath, twin: string): void {
  const dependency = twin.replace(/!$/, '');
  if (read.listKey === 'elements') return;
  for (const listed of read.getAncestry().map(dependenciesOf)) {
    const original = listed.find((one) => sourceOf(one) === sourceOf(read));
    if (original && !listed.map(sourceOf).includes(dependency))
      insertAfter(draft, original, dependency);
  }
}
