import type { NodePath } from '@babel/traverse';
import {
  cellReadAt,
  cellsAt,
  initialOf,
  writesTo,
  type Cell,
} from '../../../src/flow/models/cells.js';
import { stateSetter } from '../../../src/flow/models/react.js';
import { ref, type Ref } from '../../../src/flow/ref.js';
import {
  calleeName,
  child,
  children,
  is,
  isFunction,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { rewritten, type Replacement } from '../../../src/edit/code/draft.js';
import { insertAfter, insertDeclarator } from '../../../src/edit/code/insert.js';
import { capitalized, claimTwinName } from '../../../src/edit/code/names.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { holdsIdToken } from '../holdings.js';
import { accessTwin, secondTwin } from './expression.js';
import { mirrorEffect } from './setter.js';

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

/** The variable that a pattern's name is the state of, or the setter of: `[idToken, setIdToken] = useState()`. */
export function stateOf(target: NodePath): NodePath | undefined {
  const pattern = parentOf(target);
  const hook = is(pattern, 'ArrayPattern') ? optionalChild(parentOf(pattern), 'init') : undefined;
  return hook && calleeName(hook) === 'useState' ? children(pattern, 'elements')[0] : undefined;
}

export function addState(rewrite: Rewrite, state: NodePath, name: string): void {
  const { flow, draft } = rewrite;
  const declarator = parentOf(parentOf(state));
  const hook = child(declarator, 'init');
  const setter = stateSetter(hook);
  const replacements: Replacement[] = [[state, name]];
  if (setter) {
    const binding = bindingOf(setter) ?? tooComplex(setter);
    replacements.push([
      setter,
      draft.remember(binding, claimTwinName(flow, draft, binding, [`set${capitalized(name)}`])),
    ]);
  }
  for (const initial of children(hook, 'arguments'))
    replacements.push([initial, secondTwin(rewrite, initial)]);
  insertDeclarator(draft, declarator, replacements);

  for (const use of setter ? flow.uses(setter) : []) {
    if (use.kind === 'holder') continue;
    const call = use.kind === 'call' ? use.call.site.path : tooComplex(hook);
    const callee = child(call, 'callee');
    mirrorUpdate(
      rewrite,
      call,
      [callee, accessTwin(rewrite, ref(callee))],
      children(call, 'arguments')[0],
    );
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
export function dependenciesOf(call: NodePath): readonly NodePath[] {
  const [callback, list] = children(call, 'arguments');
  const isHook = /^use[A-Z]/.test(calleeName(call) ?? '') && callback && isFunction(callback);
  return isHook && list ? children(list, 'elements') : [];
}

/** Marks a hook whose twin is a copy, with dependencies of its own. */
export const COPIED = 'copied';

/** A hook that reads the twin depends on it as it does on the ID token. */
export function mirrorDependency({ draft }: Rewrite, read: NodePath, twin: string): void {
  const dependency = twin.replace(/!$/, '');
  if (read.listKey === 'elements') return;
  const hooks = read.getAncestry().filter(({ node }) => draft.recall(node) !== COPIED);
  for (const listed of hooks.map(dependenciesOf)) {
    const original = listed.find((one) => sourceOf(one) === sourceOf(read));
    if (original && !listed.map(sourceOf).includes(dependency))
      insertAfter(draft, original, dependency);
  }
}
