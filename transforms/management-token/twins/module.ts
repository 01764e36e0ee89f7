import type { Binding, NodePath } from '@babel/traverse';
import { exportedAs } from '../../../src/flow/modules.js';
import { specifierName } from '../../../src/syntax/script-index.js';
import {
  child,
  children,
  is,
  nameOf,
  optionalChild,
  parentOf,
  stringOf,
} from '../../../src/syntax/nodes.js';
import { isStep } from '../../../src/flow/values.js';
import { bindingOf, isExportedInPlace, writesOf } from '../../../src/flow/variables.js';
import { scriptOf } from '../../../src/project/script.js';
import type { Script } from '../../../src/project/types.js';
import { insertAfter } from '../../../src/edit/code/insert.js';
import { claimTwinName } from '../../../src/edit/code/names.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { variableTwin } from './variable.js';

/** Imports the twin of a named import, and returns its local name. */
export function importTwin(rewrite: Rewrite, binding: Binding): string {
  const specifier = is(binding.path, 'ImportSpecifier') ? binding.path : tooComplex(binding.path);
  const source = child(parentOf(specifier), 'source');
  const exported = exportTwin(rewrite, source, specifierName(specifier, 'imported') ?? '');
  const name = claimTwinName(rewrite.flow, rewrite.draft, binding, [exported]);
  insertAfter(rewrite.draft, specifier, name === exported ? name : `${exported} as ${name}`);
  return name;
}

/** The name under which a module exports the twin of one of its exports. */
export function exportTwin(rewrite: Rewrite, source: NodePath, name: string): string {
  const { flow, draft } = rewrite;
  const file = flow.app.resolve(stringOf(source) ?? '', scriptOf(source).file);
  const script = (file && flow.app.parse(file)) ?? tooComplex(source);
  const body = children(script.program, 'body');

  const specifier = body
    .filter((statement) => is(statement, 'ExportNamedDeclaration'))
    .flatMap((statement) => children(statement, 'specifiers'))
    .find((one) => specifierName(one, 'exported') === name);
  if (specifier) return specifierTwin(rewrite, specifier);

  const binding = bindingOf(script.program, name);
  const [declared] = binding && isExportedInPlace(binding) ? writesOf(binding) : [];
  if (declared) {
    const twin = variableTwin(rewrite, declared);
    const isPrivate = bindingOf(script.program, twin) && !isExported(rewrite, script, twin);
    return isPrivate ? tooComplex(declared) : twin;
  }

  const [first, ...others] = body
    .filter((statement) => is(statement, 'ExportAllDeclaration'))
    .map((statement) => () => exportTwin(rewrite, child(statement, 'source'), name));
  return first ? draft.firstOf(first, ...others) : tooComplex(source);
}

/** `export { idToken }`, with or without a `from`. */
function specifierTwin(rewrite: Rewrite, specifier: NodePath): string {
  const from = optionalChild(parentOf(specifier), 'source');
  const local = child(specifier, 'local');
  const twin = from ? exportTwin(rewrite, from, nameOf(local) ?? '') : variableTwin(rewrite, local);
  if (!isExported(rewrite, scriptOf(specifier), twin)) insertAfter(rewrite.draft, specifier, twin);
  return twin;
}

function isExported({ flow }: Rewrite, script: Script, name: string): boolean {
  return exportedAs(flow, script, name).some(isStep);
}
