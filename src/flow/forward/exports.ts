import type { NodePath } from '../../ast/path.js';
import { memoize } from '../../project/memo.js';
import { namedImports } from '../../project/references.js';
import { isEsModule, scriptOf } from '../../project/script.js';
import type { Script, SourceFile } from '../../project/types.js';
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

function openImporters(
  search: ForwardSearch,
  exported: NodePath,
  name: string,
  keys: AccessPath | undefined,
): Script[] {
  const { app, names } = search.flow;
  const { file } = scriptOf(exported);
  const [outer] = namedSteps(keys);
  const takenAs = isEsModule(exported.root) ? [name] : [name, 'default'];
  const importers =
    name === WHOLE_MODULE ? app.importers(file) : app.importersOfNames(file, takenAs);
  const live = importers.filter(names.isLive);
  const isTooWide = outer !== undefined && !search.mayOpen(live);
  // A barrel has too many importers to read each for every key.
  const spelling = isTooWide ? new Set(app.search(outer.key)) : undefined;
  const isWanted = (importer: SourceFile): boolean =>
    spelling?.has(importer) ??
    (!outer || names.isLive(importer) || importer.text.includes(outer.key));

  // A limited search gives up after the first few.
  const scripts = names.parseAll(importers.values().filter(isWanted));
  const missesOne =
    isTooWide ||
    live.some((importer) => !app.parse(importer)) ||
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
      if (path.key === 'source') return !is(parentOf(path), 'TSImportType');
      if (is(parentOf(path), 'TSExternalModuleReference')) return true;
      const callee = path.key === 0 ? optionalChild(parentOf(path), 'callee') : undefined;
      return nameOf(callee) === 'require' || is(callee, 'Import');
    }),
  new WeakMap(),
);
