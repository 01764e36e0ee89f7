import type { NodePath } from '@babel/traverse';
import type { SourceFile } from '../project/types.js';
import type { Flow } from './flow.js';
import { isOfSeveralWords, methodHeader } from './name-index.js';
import { findIn } from '../syntax/script-index.js';
import {
  child,
  children,
  escapeRegExp,
  is,
  isMember,
  keyOf,
  parentOf,
  stringOf,
} from '../syntax/nodes.js';
import { bindingOf } from './variables.js';

/** Names that a wrapper shares with what it wraps. */
const LIBRARY_METHOD =
  /^(?:[gs]etItem|removeItem|[gs]etState|get(?:User|Profile|Token|AccessToken|IdToken)\w*|(?:patch|link|update)User\w*|checkSession|parseHash|renewAuth|login\w+|userInfo)$/;

/**
 * The reads of a name that may give a function. A common word, such as `data` or `user`, is read
 * all over a large app, so it only counts where it is imported, called, bound or handed on as a callback.
 */
export function readsOfFunction(flow: Flow, name: string, home: NodePath): NodePath[] {
  if (!flow.names.isCommon(name)) return flow.names.find('read', name, home);
  const word = `(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`;
  const clue = [
    `${word}(?:\\?\\.)?(?:\\(|\\.(?:bind|call|apply)\\()`,
    `\\.(?:on|once|then|subscribe|parseHash|use)\\(.*${word}`,
    `(?:import|export)[^;'"]*\\{[^}]*${word}[^}]*\\}\\s*from`,
    `\\bon[A-Z]\\w*=\\{[\\w.]*${word}`,
  ].join('|');
  return flow.names.findWhere('read', name, clue, home).filter((read) => {
    if (isMember(read)) return isUsedAsFunction(read);
    if (!is(read, 'ObjectProperty')) return true;
    return bindingOf(child(read, 'value'))?.referencePaths.some(isUsedAsFunction) === true;
  });
}

export function isCalledOrImported(read: NodePath): boolean {
  if (is(read, 'ImportSpecifier')) return true;
  const uses = isMember(read) ? [read] : (bindingOf(child(read, 'value'))?.referencePaths ?? []);
  return uses.some(({ key }) => key === 'callee');
}

function isUsedAsFunction(path: NodePath): boolean {
  const parent = parentOf(path);
  if (path.key === 'object') return /^(?:bind|call|apply)$/.test(keyOf(parent) ?? '');
  if (is(parent, 'JSXExpressionContainer')) return /^on[A-Z]/.test(keyOf(parentOf(parent)) ?? '');
  const isLastArgument = path.listKey === 'arguments' && !path.getNextSibling().node;
  return (
    path.key === 'callee' ||
    isLastArgument ||
    (path.key === 'value' && keyOf(parent) === keyOf(path))
  );
}

/**
 * Confirming a guess can take a trace through half of an app. It is spared for a function whose
 * name is of several words and that nothing else in the app goes by.
 */
export function isOnlyFunctionNamed(flow: Flow, name: string): boolean {
  if (!isOfSeveralWords(name) || LIBRARY_METHOD.test(name)) return false;
  const escaped = escapeRegExp(name);
  const definition = [
    `(?:function\\s*\\*?|class)\\s*${escaped}\\b`,
    `(?<![\\w$])${escaped}\\s*[:=]\\s*(?!\\{?(?:[\\w$.]+\\.)?${escaped}(?![\\w$(])|typeof|PropTypes|[=>\\s])`,
    methodHeader(name),
  ].join('|');
  const [file, ...others] = flow.names.filesWhere(name, definition);
  return others.length === 0 && (file?.text.match(new RegExp(definition, 'gm')) ?? []).length <= 1;
}

/** The imports and `require` calls of a file, and its importers' reads of anything called `default`. */
export function readsOfDefaultExport(flow: Flow, file: SourceFile): NodePath[] {
  return flow.names.parseAll(flow.app.importers(file)).flatMap((script) => {
    const namesFile = (source: NodePath | undefined): boolean =>
      flow.app.resolve(stringOf(source) ?? '', script.file)?.path === file.path;
    const imports = children(script.program, 'body')
      .filter((statement) => is(statement, 'ImportDeclaration'))
      .filter((declaration) => namesFile(child(declaration, 'source')))
      .flatMap((declaration) => children(declaration, 'specifiers'))
      .filter((specifier) => !is(specifier, 'ImportSpecifier'));
    const requires = findIn(script, 'call', 'require').filter((call) =>
      namesFile(children(call, 'arguments')[0]),
    );
    return [...imports, ...requires, ...findIn(script, 'read', 'default')];
  });
}
