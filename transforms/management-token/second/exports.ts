import type { NodePath } from '../../../src/ast/path.js';
import { addImport, valueImports } from '../../../src/edit/code/imports.js';
import { insertStatement } from '../../../src/edit/code/insert.js';
import { listOf } from '../../../src/edit/code/lists.js';
import { isNameTaken } from '../../../src/edit/code/names.js';
import { printProperty, tight, type Code } from '../../../src/edit/code/print.js';
import { styleAt } from '../../../src/edit/code/style.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { scriptOf } from '../../../src/project/script.js';
import {
  child,
  children,
  is,
  keyOf,
  nameOf,
  parentOf,
  sourceOf,
  startOf,
  stringOf,
} from '../../../src/syntax/nodes.js';
import { findIn } from '../../../src/syntax/script-index.js';

/**
 * Exports the top-level variable that `value` initialises, and imports it at `target`. That file
 * must load the module already, as loading one may run a login.
 */
export function exportedTo(rewrite: Rewrite, value: NodePath, target: NodePath): Code {
  const declaration = parentOf(parentOf(value));
  const name = value.key === 'init' ? nameOf(child(parentOf(value), 'id')) : undefined;
  const { program, file } = scriptOf(target);
  const isTopLevel = is(parentOf(declaration), 'Program');
  if (name === undefined || !isTopLevel || isNameTaken(program, name)) return tooComplex(value);

  const source = specifiersIn(target).find(
    (literal) => rewrite.flow.app.resolve(stringOf(literal) ?? '', file) === scriptOf(value).file,
  );
  if (!source) return tooComplex(value);
  rewrite.draft.once(`import ${name} ${file.path}`, () => {
    if (source.key === 'source') shareAsModule(rewrite, declaration, name, source);
    else shareAsCommonJs(rewrite, declaration, name, source);
    return name;
  });
  return tight(name);
}

/** The strings that name the modules which a file loads at its top. */
function specifiersIn(path: NodePath): NodePath[] {
  const script = scriptOf(path);
  const required = findIn(script, 'call', 'require')
    .filter((call) => call.getStatementParent()?.parentPath === script.program)
    .flatMap((call) => children(call, 'arguments'));
  return [...valueImports(path), ...required];
}

function shareAsModule(
  { flow, draft }: Rewrite,
  declaration: NodePath,
  name: string,
  source: NodePath,
): void {
  const isModule = children(parentOf(declaration), 'body').some((statement) =>
    statement.isA('ExportDeclaration'),
  );
  if (!isModule) tooComplex(declaration);
  draft.insert(declaration, startOf(declaration), 'export ');
  addImport(flow, draft, source, name, true, stringOf(source) ?? '');
}

function shareAsCommonJs(
  { draft }: Rewrite,
  declaration: NodePath,
  name: string,
  source: NodePath,
): void {
  const [whole] = findIn(scriptOf(declaration), 'write', 'exports');
  const exported = whole && child(parentOf(whole), 'right');
  if (!exported) {
    insertStatement(
      draft,
      declaration,
      `exports.${name} = ${name}${styleAt(declaration).semicolon}`,
    );
  } else if (!is(exported, 'ObjectExpression') || startOf(exported) < startOf(declaration)) {
    tooComplex(exported);
  } else if (!listOf(exported).items.some((member) => keyOf(member) === name)) {
    draft.append(listOf(exported), printProperty(name, name, exported));
  }

  const call = parentOf(source);
  const pattern = call.key === 'init' ? child(parentOf(call), 'id') : undefined;
  if (pattern && is(pattern, 'ObjectPattern')) return draft.append(listOf(pattern), name);
  const { keyword, semicolon } = styleAt(source);
  const statement = `${keyword} ${name} = ${sourceOf(call)}.${name}${semicolon}`;
  insertStatement(draft, call.getStatementParent() ?? call, statement);
}
