import type { Binding } from '../../src/ast/scope.js';
import type { Flow } from '../../src/flow/flow.js';
import { isExportedInPlace, isSharedGlobal } from '../../src/flow/variables.js';
import { markupOf } from '../../src/project/references.js';
import { scriptOf } from '../../src/project/script.js';
import { is } from '../../src/syntax/nodes.js';

/** Whether the reads and writes in a variable's own file are all that it has. */
export function hasUsesInSight(flow: Flow, binding: Binding): boolean {
  const { identifier, scope, path, kind } = binding;
  if (kind === 'module' || isExportedInPlace(binding)) return false;
  if (path.find((outer) => is(outer, 'TSParameterProperty'))) return false;
  if (!is(scope.path, 'Program')) return true;
  const { file } = scriptOf(path);
  const word = new RegExp(`(?<![\\w$])\\$?${RegExp.escape(identifier.name)}(?![\\w$])`);
  // Any page or script may use a global; only its own markup can use a component's variable.
  if (isSharedGlobal(binding) && flow.app.search(word).some((other) => other !== file))
    return false;
  return file.kind === 'script' || !word.test(markupOf(file));
}

/** Whether markup, where no edit goes, assigns a variable or field of this name. */
export function isAssignedInMarkup({ app }: Flow, name: string): boolean {
  const assignment = new RegExp(
    `=\\s*["'{][^"<]*(?<![\\w$?&])${RegExp.escape(name)}(?:\\.value)?\\s*=[^=>]`,
  );
  return app.search(name).some((file) => {
    const inline = /\btemplate\s*:\s*(['"`])(?:(?!\1)[^])*/.exec(file.text)?.[0] ?? '';
    return assignment.test(file.kind === 'script' ? inline : markupOf(file));
  });
}
