import type { NodePath } from '@babel/traverse';
import type { Flow } from '../../src/flow/flow.js';
import { holdersOf } from '../../src/flow/forward/uses.js';
import { markupOf } from '../../src/project/references.js';
import { scriptOf } from '../../src/project/script.js';
import { definedName, escapeRegExp, is, sourceOf } from '../../src/syntax/nodes.js';
import { isPrivate } from './private-members.js';

/** Markup can use a name where no trace sees it. */
export function isNamedInMarkup({ app }: Flow, name: string): boolean {
  const pages = name === '' ? [] : app.search(name, ['page', 'template']);
  const inPage = pages.some((page) => markupOf(page).includes(name));
  const inline = new RegExp(`\\btemplate\\s*:\\s*(['"\`])(?:(?!\\1)[^])*${escapeRegExp(name)}`);
  return inPage || (name !== '' && app.search(name).some(({ text }) => inline.test(text)));
}

/** Whether a page's markup gives arguments to a function, or to a store's `commit` of that name. */
export function isCalledInMarkup({ app }: Flow, name: string): boolean {
  const call = new RegExp(`\\b${escapeRegExp(name)}(?:\\([^)]|',)`);
  return name !== '' && app.search(name, ['page']).some((page) => call.test(markupOf(page)));
}

/** How a function, or the class or object around it, is offered to other code. */
function exposuresOf(flow: Flow, fn: NodePath): NodePath[] {
  const isExposure = (path: NodePath): boolean =>
    path.isExportDeclaration() ||
    (is(path, 'AssignmentExpression') && /^(?:module|exports|window)\b/.test(sourceOf(path)));
  return holdersOf(flow, fn)
    .filter(({ key }) => key !== 'callee')
    .flatMap(
      (holder) =>
        holder.findParent((path) => isExposure(path) || (path.isFunction() && path !== fn)) ?? [],
    )
    .filter(isExposure);
}

/** Whether code outside the app may call it: no file imports what exports it, or markup names it. */
export function isPublic(flow: Flow, fn: NodePath): boolean {
  if (isPrivate(fn)) return false;
  const isEntry = (exposure: NodePath): boolean =>
    flow.app.importers(scriptOf(exposure).file).length === 0;
  return isNamedInMarkup(flow, definedName(fn)) || exposuresOf(flow, fn).some(isEntry);
}

/** Whether only its own file can call it. */
export function isKeptInFile(flow: Flow, fn: NodePath): boolean {
  if (isPrivate(fn)) return true;
  const isMethod = fn.isMethod() || fn.key === 'value' || fn.key === 'right';
  return !isMethod && exposuresOf(flow, fn).length === 0 && !isNamedInMarkup(flow, definedName(fn));
}
