import type { NodePath } from '../../ast/path.js';
import { filtered } from '../../project/collections.js';
import { memoize } from '../../project/memo.js';
import { importSpecifiers } from '../../project/references.js';
import { isEsModule, scriptOf } from '../../project/script.js';
import type { App, Script, SourceFile } from '../../project/types.js';
import {
  child,
  children,
  descendants,
  is,
  nameOf,
  optionalChild,
  parentOf,
  stringOf,
} from '../../syntax/nodes.js';
import { findIn, specifierName } from '../../syntax/script-index.js';
import type { Flow } from '../flow.js';
import { ref } from '../ref.js';
import { namedSteps, type AccessPath } from './access-path.js';
import type { ForwardSearch } from './search.js';

/** As an export's name: `module.exports` itself, or the content of a JSON file. */
export const WHOLE_MODULE = '=';

/** Goes on in the files that import an export. */
export function followExport(
  search: ForwardSearch,
  exported: NodePath,
  name: string,
  keys: AccessPath | undefined,
  seen = new Set<string>(),
): void {
  const { flow } = search;
  const { file } = scriptOf(exported);
  if (seen.size === seen.add(`${name} ${file.path}`).size) return;

  const inModule = name === WHOLE_MODULE ? keys : { key: name, value: exported, inner: keys };
  for (const script of openImporters(search, exported, name, keys)) {
    for (const link of [...linksTo(flow, script, file), ...autoImports(flow, script, file)]) {
      const { local, imported } = link;
      const follow = (inner: AccessPath | undefined): void =>
        link.exported === undefined
          ? search.add(ref(local), inner)
          : followExport(search, local, link.exported, inner, seen);

      if (is(local, 'ExportAllDeclaration')) {
        if (name !== 'default') followExport(search, local, name, keys, seen);
      } else if (imported === undefined) follow(inModule);
      else if (inModule?.key === imported) follow(inModule.inner);
      // A bundler gives a CommonJS module's exports as its default.
      else if (imported === 'default' && !isEsModule(exported.root)) follow(inModule);
    }
  }
}

/** The importers are sifted lazily, since a limited search gives up after the first few. */
function openImporters(
  search: ForwardSearch,
  exported: NodePath,
  name: string,
  keys: AccessPath | undefined,
): Script[] {
  const { app, names } = search.flow;
  const { file } = scriptOf(exported);
  const [outer] = namedSteps(keys);
  const mayImportIt = (importer: SourceFile): boolean =>
    name === WHOLE_MODULE ||
    (name !== 'default' && importer.text.includes(name)) ||
    !takesOnlyOthers(app, importer, file, name);
  const importers = (isWanted: (importer: SourceFile) => boolean): Iterable<SourceFile> =>
    filtered(app.importers(file), (importer) => isWanted(importer) && mayImportIt(importer));

  const isTooWide = outer !== undefined && !search.mayOpen(importers(names.isLive));
  const isWanted = (importer: SourceFile): boolean =>
    !outer || importer.text.includes(outer.key) || (!isTooWide && names.isLive(importer));
  const scripts = names.parseAll(importers(isWanted));
  const missesOne =
    isTooWide ||
    [...importers(names.isLive)].some((importer) => !app.parse(importer)) ||
    mayBeImportedUnseen(search.flow, file, name);
  if (missesOne) search.lose(exported, keys);
  return scripts;
}

/** Whether an import that cannot be followed may mean a file, by its path or by a name that it takes. */
export function mayBeImportedUnseen(
  { app, names }: Flow,
  file: SourceFile,
  name?: string,
): boolean {
  if (app.possibleImporters(file).some(names.isLive)) return true;
  if (name === undefined || name === 'default' || name === WHOLE_MODULE) return false;
  const inList = `\\b${name}\\b[^{}]*\\}\\s*(?:from|=\\s*require)`;
  return app
    .search(/^\w+$/.test(name) ? new RegExp(inList) : name)
    .some(
      (other) =>
        names.isLive(other) &&
        namedImports(other).some(
          ({ specifier, names }) => names.includes(name) && app.isUnresolved(specifier, other),
        ),
    );
}

/** Whether every import of a module in a file's text lists its names, and none is this one. */
function takesOnlyOthers(
  app: App,
  importer: SourceFile,
  module: SourceFile,
  name: string,
): boolean {
  const isModule = (specifier: string): boolean =>
    app.resolve(specifier, importer)?.path === module.path;
  const lists = namedImports(importer).filter(({ specifier }) => isModule(specifier));
  return (
    lists.length > 0 &&
    lists.length === importSpecifiers(importer).filter(isModule).length &&
    lists.every(({ names }) => !names.includes(name))
  );
}

const NAMED_IMPORTS =
  /(?:\bimport\s+([\w$]+)\s*,?\s*(?:\{([^{}]*)\}\s*)?|\{([^{}]*)\}\s*)(?:\bfrom|=\s*require\()\s*['"]([^'"]+)['"](?!\s*\)\s*\.)/g;

/** The imports in a file's text that list all that they take. */
const namedImports = memoize(
  ({ text }: SourceFile) =>
    [...text.matchAll(NAMED_IMPORTS)].flatMap(
      ([, first, beside, list = beside, specifier = '']) => {
        const isListed = list === undefined ? first !== undefined : !list.includes('...');
        const own = first === undefined || (first === 'type' && list) ? [] : ['default'];
        return isListed ? { specifier, names: [...own, ...(list?.match(/[\w$]+/g) ?? [])] } : [];
      },
    ),
  new WeakMap(),
);

/** One import, `require` or re-export of a module. */
interface Link {
  readonly local: NodePath;
  /** Absent where it takes the whole module. */
  readonly imported?: string | undefined;
  /** The name that it is exported again by. */
  readonly exported?: string | undefined;
}

function linksTo({ app }: Flow, script: Script, module: SourceFile): Link[] {
  return sourcesIn(script)
    .filter((source) => app.resolve(stringOf(source) ?? '', script.file)?.path === module.path)
    .flatMap((source): Link | Link[] => {
      const owner = parentOf(source);
      if (is(owner, 'TSExternalModuleReference')) return { local: child(parentOf(owner), 'id') };
      if (!is(owner, 'ImportDeclaration', 'ExportNamedDeclaration')) return { local: owner };
      return children(owner, 'specifiers').map(linkOf);
    });
}

function autoImports({ app }: Flow, script: Script, module: SourceFile): Link[] {
  return [...script.program.scope.globals].flatMap((name) => {
    const found = app.autoImport(name, script.file);
    return found?.file.path === module.path
      ? findIn(script, 'global', name).map((local) => ({ local, imported: found.exported }))
      : [];
  });
}

function linkOf(specifier: NodePath): Link {
  const { type } = specifier.node;
  const side = type === 'ImportSpecifier' ? 'imported' : 'local';
  const isNamed = type === 'ImportSpecifier' || type === 'ExportSpecifier';
  const named = isNamed ? specifierName(specifier, side) : 'default';
  const imported = type.includes('Namespace') ? undefined : named;
  return type.startsWith('Import')
    ? { local: child(specifier, 'local'), imported }
    : { local: specifier, imported, exported: specifierName(specifier, 'exported') };
}

/** The strings that name the modules which a file loads. */
const sourcesIn = memoize(
  ({ program }: Script) =>
    descendants(program).filter((path) => {
      if (path.key === 'source' || is(parentOf(path), 'TSExternalModuleReference')) return true;
      const callee = path.key === 0 ? optionalChild(parentOf(path), 'callee') : undefined;
      return nameOf(callee) === 'require' || is(callee, 'Import');
    }),
  new WeakMap(),
);
