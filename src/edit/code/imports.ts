import { basename, dirname, posix, relative, sep } from 'node:path';
import type { NodePath } from '../../ast/path.js';
import type { Binding } from '../../ast/scope.js';
import type { Flow } from '../../flow/flow.js';
import { ref } from '../../flow/ref.js';
import { identity } from '../../flow/values.js';
import { bindingOf, isExportedInPlace, writesOf } from '../../flow/variables.js';
import { tooComplex } from '../../plan/refusal.js';
import { eagerImports, importSpecifiers } from '../../project/references.js';
import { moduleOf, scriptOf } from '../../project/script.js';
import type { SourceFile } from '../../project/types.js';
import {
  child,
  children,
  enclosingFunction,
  is,
  nameOf,
  parentOf,
  sourceOf,
  stringOf,
} from '../../syntax/nodes.js';
import type { Draft } from './draft.js';
import { insertAfter, insertStatement, insertStatementBefore } from './insert.js';
import { printObject, quoted } from './print.js';
import { styleAt } from './style.js';

/** Makes a name that one file imports or exports available in the file of `target`. */
export function importLike(flow: Flow, draft: Draft, read: NodePath, target: NodePath): void {
  const binding = bindingOf(read);
  const name = nameOf(read) ?? '';
  const there = bindingOf(target, name);
  if (there && is(there.scope.path, 'Program') && holdsTheSame(flow, read, there)) return;
  if (!binding || there || !is(binding.scope.path, 'Program')) return tooComplex(read);

  const declaration = parentOf(binding.path);
  const isImported = is(declaration, 'ImportDeclaration');
  if (!isImported && !isExportedInPlace(binding)) return tooComplex(read);
  const specifier = isImported
    ? (stringOf(child(declaration, 'source')) ?? '')
    : `./${posix.basename(scriptOf(read).file.name).replace(/\.[jt]sx?$/, '')}`;
  if (wouldCloseCycle(flow, flow.app.resolve(specifier, scriptOf(read).file), target))
    tooComplex(read);
  const isNamed = !isImported || is(binding.path, 'ImportSpecifier');
  addImport(
    flow,
    draft,
    target,
    isImported ? sourceOf(binding.path) : name,
    isNamed,
    respecified(specifier, read, target),
  );
}

/** In a cycle, one module runs before the other's constants and classes are there. */
function wouldCloseCycle({ app }: Flow, module: SourceFile | undefined, target: NodePath): boolean {
  const { file } = scriptOf(target);
  const loadedBy = (one: SourceFile): SourceFile[] =>
    eagerImports(one).flatMap((specifier) => app.resolve(specifier, one) ?? []);
  // A cycle that is there already works, as long as nothing more is read while the modules load.
  if (!module || (loadedBy(file).includes(module) && enclosingFunction(target))) return false;
  const loaded = new Set([module]);
  for (const one of loaded) for (const next of loadedBy(one)) loaded.add(next);
  return loaded.has(file);
}

function holdsTheSame(flow: Flow, read: NodePath, other: Binding): boolean {
  const held = writesOf(other)
    .flatMap((target) => flow.values(ref(target)))
    .map(identity);
  return flow.values(ref(read)).every((value) => held.includes(identity(value)));
}

/** The specifier by which one file reaches the module that another imports. */
function respecified(specifier: string, from: NodePath, to: NodePath): string {
  if (!specifier.startsWith('.')) return specifier;
  const between = relative(
    dirname(scriptOf(to).file.path),
    dirname(scriptOf(from).file.path),
  ).replaceAll(sep, '/');
  const joined = posix.join(between, specifier);
  return joined.startsWith('.') ? joined : `./${joined}`;
}

/** Imports a name, in a statement that is there for the same module or in a new one. */
export function addImport(
  flow: Flow,
  draft: Draft,
  target: NodePath,
  clause: string,
  isNamed: boolean,
  specifier: string,
): void {
  const { file } = scriptOf(target);
  const program = moduleOf(target);
  const imports = children(program, 'body').filter((statement) =>
    is(statement, 'ImportDeclaration'),
  );
  const resolved = (given: string): unknown => flow.app.resolve(given, file) ?? given;
  const sibling = imports
    .filter(
      (statement) =>
        !/^import\s+type\b/.test(sourceOf(statement)) &&
        resolved(stringOf(child(statement, 'source')) ?? '') === resolved(specifier),
    )
    .flatMap((statement) => children(statement, 'specifiers'))
    .findLast((existing) => is(existing, 'ImportSpecifier'));
  if (isNamed && sibling) return insertAfter(draft, sibling, clause);

  // Node's own loader wants the extension that a bundler does without.
  const hasExtensions = imports.some((statement) =>
    /^\..*\.[mc]?js$/.test(stringOf(child(statement, 'source')) ?? ''),
  );
  const source = hasExtensions && /^\.(?!.*\.\w+$)/.test(specifier) ? `${specifier}.js` : specifier;
  const line = `import ${isNamed ? printObject([clause], target) : clause} from ${quoted(source, target)}`;
  const last = imports.at(-1);
  if (last) return insertStatement(draft, last, line + styleAt(target).semicolon);
  // An import would turn a script into a module.
  const [first, ...rest] = children(program, 'body');
  if (!first || ![first, ...rest].some((one) => one.isA('ExportDeclaration'))) tooComplex(target);
  insertStatementBefore(draft, first, line);
}

/** Whether a module is an ES module, and not a CommonJS one. */
export function usesImports(path: NodePath): boolean {
  const { program, file, isTypeScript } = scriptOf(path);
  const hasSyntax = children(program, 'body').some(
    (one) => is(one, 'ImportDeclaration') || one.isA('ExportDeclaration'),
  );
  return hasSyntax || isTypeScript || file.kind === 'page';
}

/** Imports or requires names from a file of the same package. */
export function importFromFile(
  flow: Flow,
  draft: Draft,
  target: NodePath,
  names: readonly string[],
  from: SourceFile,
): void {
  const { file } = scriptOf(target);
  const program = moduleOf(target);
  const { keyword, semicolon, isModern } = styleAt(target);
  const isModule = usesImports(target);
  const statements = children(program, 'body');
  const loads = statements.filter((one) =>
    isModule ? is(one, 'ImportDeclaration') : /^\w+ [^=]+= require\(/.test(sourceOf(one)),
  );
  const path = posix.join(
    relative(dirname(file.path), dirname(from.path)).replaceAll(sep, '/'),
    basename(from.path),
  );
  const spelled = path.startsWith('.') ? path : `./${path}`;
  const specifier = spellsExtensions(flow, file, from)
    ? spelled.replace(/ts$/, 'js')
    : spelled.replace(/\.[jt]s$/, '');
  if (!from.isNew && loads.length > 0 && isModule) {
    for (const name of names) addImport(flow, draft, target, name, true, specifier);
    return;
  }
  const [list, source] = [printObject(names, target), quoted(specifier, target)];
  const required = isModern
    ? [`${keyword} ${list} = require(${source})`]
    : names.map((name) => `var ${name} = require(${source}).${name}`);
  for (const line of isModule ? [`import ${list} from ${source}`] : required) {
    const last = loads.findLast((one, index) => one.key === index);
    if (last) insertStatement(draft, last, line + semicolon);
    else insertStatementBefore(draft, statements[0] ?? tooComplex(target), line);
  }
}

/** As the file's own relative imports do, or else the app's. With none to go by, what every loader takes. */
function spellsExtensions({ app }: Flow, file: SourceFile, imported: SourceFile): boolean {
  const specifiers = (one: SourceFile): string[] =>
    importSpecifiers(one).filter((name) => /^\.(?!.*\.(?![cm]?js$)\w+$)/.test(name));
  const importsAny = (one: SourceFile): boolean => specifiers(one).length > 0;
  const model = importsAny(file) ? file : app.search(/(?:from |require\()['"]\./).find(importsAny);
  const [sample] = model ? specifiers(model) : [];
  return (
    /\.[cm][jt]s$/.test(imported.path) ||
    (sample === undefined ? imported.path.endsWith('.js') : /\.[cm]?js$/.test(sample))
  );
}

/** The strings that name the modules which a file imports for more than their types. */
export function valueImports(path: NodePath): NodePath[] {
  return children(moduleOf(path), 'body')
    .filter((one) => is(one, 'ImportDeclaration') && !/^import\s+type\b/.test(sourceOf(one)))
    .map((statement) => child(statement, 'source'));
}
