import type { NodePath } from '../ast/path.js';
import { scriptOf } from '../project/script.js';
import type { Script } from '../project/types.js';
import {
  assignedValue,
  child,
  children,
  is,
  keyOf,
  nameOf,
  optionalChild,
  parentOf,
  stringOf,
} from '../syntax/nodes.js';
import { findIn, specifierName } from '../syntax/script-index.js';
import type { Flow } from './flow.js';
import { readProperty } from './properties.js';
import { childRef, ref, type Ref } from './ref.js';
import { extend, external, OPAQUE, step, type Origin, type Value } from './values.js';
import { writesOf } from './variables.js';

const EXPORTS_UNSPELLED = /\bexport\s*(?:type\s*)?[*=]|\bexports\b/;

/** `@scope/name` of `@scope/name/deep/file.js`. */
function packageName(specifier: string): string {
  const cdn = /^https?:\/\/[^/]+\/(?:npm\/)?((?:@[^/]+\/)?[^/@]+)/.exec(specifier);
  return cdn?.[1] ?? /^(?:node:|npm:)?((?:@[^/]+\/)?[^/.][^/]*)/.exec(specifier)?.[1] ?? specifier;
}

/** Lodash also ships each function as a module, and as a package, of its own. */
function packageValue(specifier: string): Value {
  // Each of a library's providers is the default export of a module of its own.
  if (/\/providers\/[\w-]+$/.test(specifier)) return external(`[${specifier}]`);
  const member = /^lodash(?:-es)?[/.](\w+)$/.exec(specifier)?.[1];
  return member === undefined
    ? external(`[${packageName(specifier)}]`)
    : extend(external('[lodash]'), `.${member}`);
}

function moduleValue(flow: Flow, source: NodePath): Value {
  const specifier = stringOf(source);
  if (specifier === undefined) return OPAQUE;
  const file = flow.app.resolve(specifier, scriptOf(source).file);
  if (!file) return packageValue(specifier);
  const [script] = flow.names.parseAll([file]);
  return script ? { kind: 'module', script } : OPAQUE;
}

/** What `require` or `import()` gives. */
export function importModule(flow: Flow, source: Ref): Origin[] {
  const module = moduleValue(flow, source.path);
  const whole = module.kind === 'module' ? wholeExport(module.script) : [];
  return whole.length > 0 ? [...whole, module] : [module];
}

/** A name that a framework imports for the file, as Nuxt does from `composables/`. */
export function autoImported(flow: Flow, at: Ref, name: string): Origin[] | undefined {
  const found = flow.app.autoImport(name, scriptOf(at.path).file);
  const [script] = found ? flow.names.parseAll([found.file]) : [];
  return found && script && exportedAs(flow, script, found.exported);
}

export function importedBinding(flow: Flow, specifier: Ref): Origin[] {
  const source = childRef(ref(parentOf(specifier.path)), 'source');
  if (is(specifier.path, 'ImportNamespaceSpecifier')) return importModule(flow, source);
  const isNamed = is(specifier.path, 'ImportSpecifier');
  const name = (isNamed && specifierName(specifier.path, 'imported')) || 'default';
  return importName(flow, source.path, name);
}

function importName(flow: Flow, source: NodePath, name: string, seen: Script[] = []): Origin[] {
  const module = moduleValue(flow, source);
  if (module.kind !== 'module') return readProperty(flow, [module], name, ref(source));
  const { script } = module;
  if (seen.includes(script)) return [];
  const named = exportedAs(flow, script, name, [...seen, script]);
  if (named.length > 0) return named;
  const whole = wholeExport(script);
  if (name === 'default') return [...whole, module];
  return readProperty(flow, flow.resolve(whole), name, ref(source));
}

/** `module.exports = …`, `export = …`, or a JSON file's content. */
export function wholeExport(script: Script): Origin[] {
  const body = children(script.program, 'body');
  const statements = body.filter(
    (statement) => script.file.kind === 'json' || is(statement, 'TSExportAssignment'),
  );
  return [
    ...statements.map((statement) => child(statement, 'expression')),
    ...findIn(script, 'write', 'exports').filter(isExportsObject).map(assignedValue),
  ].map((value) => step('import', ref(value)));
}

export function isExportsObject(path: NodePath): boolean {
  if (nameOf(path) === 'exports') return true;
  return keyOf(path) === 'exports' && nameOf(child(path, 'object')) === 'module';
}

export function exportedAs(flow: Flow, script: Script, name: string, seen = [script]): Origin[] {
  const body = children(script.program, 'body');
  const own = [
    ...body.flatMap((statement) => exportsOfStatement(flow, statement, name, seen)),
    ...findIn(script, 'write', name)
      .filter((member) => isExportsObject(child(member, 'object')))
      .map((member) => step('property', ref(assignedValue(member)))),
  ];
  if (own.length > 0 || name === 'default') return own;
  const reexported = body
    .filter((statement) => is(statement, 'ExportAllDeclaration'))
    .map((statement) => child(statement, 'source'))
    .filter((source) => mayExport(flow, source, name))
    .flatMap((source) => importName(flow, source, name, seen));
  const inProject = reexported.filter(({ kind }) => kind !== 'external');
  return inProject.length > 0 ? inProject : reexported;
}

/** A barrel passes on dozens of modules, and the text of most shows that they lack a name. */
function mayExport({ app }: Flow, source: NodePath, name: string): boolean {
  const file = app.resolve(stringOf(source) ?? '', scriptOf(source).file);
  return !file || file.text.includes(name) || EXPORTS_UNSPELLED.test(file.text);
}

function exportsOfStatement(
  flow: Flow,
  statement: NodePath,
  name: string,
  seen: Script[],
): Origin[] {
  if (is(statement, 'ExportDefaultDeclaration')) {
    return name === 'default' ? [step('import', ref(child(statement, 'declaration')))] : [];
  }
  if (!is(statement, 'ExportNamedDeclaration')) return [];
  const declaration = optionalChild(statement, 'declaration');
  if (declaration) {
    const binding = statement.scope.getBinding(name);
    const isDeclaredHere = binding?.path.find((path) => path.node === declaration.node);
    return binding && isDeclaredHere
      ? writesOf(binding).map((target) => step('variable', ref(target)))
      : [];
  }
  const source = optionalChild(statement, 'source');
  return children(statement, 'specifiers')
    .filter((specifier) => specifierName(specifier, 'exported') === name)
    .flatMap((specifier) => {
      if (!source) return step('import', ref(child(specifier, 'local')));
      if (is(specifier, 'ExportNamespaceSpecifier')) return importModule(flow, ref(source));
      const isNamed = is(specifier, 'ExportSpecifier');
      return importName(
        flow,
        source,
        (isNamed && specifierName(specifier, 'local')) || 'default',
        seen,
      );
    });
}
