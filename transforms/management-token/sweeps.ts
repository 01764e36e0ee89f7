import type { NodePath } from '../../src/ast/path.js';
import type { Flow } from '../../src/flow/flow.js';
import { ref } from '../../src/flow/ref.js';
import { isText, OVER_BUDGET, render } from '../../src/flow/values.js';
import { bindingOf } from '../../src/flow/variables.js';
import { Refusal } from '../../src/plan/refusal.js';
import { importSpecifiers } from '../../src/project/references.js';
import type { SourceFile } from '../../src/project/types.js';
import { descendants, isVariableRead, stringOf, sourceOf } from '../../src/syntax/nodes.js';
import { findIn } from '../../src/syntax/script-index.js';

const LISTS_KEYS = /keys\([\w.]*Storage\)|\bin [\w.]*Storage\)|Storage\.key\(/;
const SPARES =
  /!==? *[^\s=\d-]|![\w.]+\.(?:includes|has)\(|\.indexOf\([^()]*\) *(?:===? *-1|< *0)|\bcontinue\b/;

/** Refuses where a loop empties web storage but for some keys. It would keep the ID token, and remove what is saved beside it. */
export function refuseIfSwept(flow: Flow, key: string): void {
  const spellsKey = (path: NodePath): boolean =>
    descendants(path).some((one) => stringOf(one) === key);
  const namesKey = (code: NodePath): boolean =>
    spellsKey(code) ||
    descendants(code)
      .filter((read) => isVariableRead(read) && bindingOf(read)?.kind !== 'param')
      .flatMap((read) => flow.tryValues(ref(read)))
      .some(
        (value) =>
          value === OVER_BUDGET ||
          (isText(value)
            ? render(value) === key
            : value.kind === 'object' && spellsKey(value.at.path)),
      );
  // The list of keys to keep is in the loop's file, or in one that it imports.
  const spelling = flow.app.search(new RegExp(`['"\`]${RegExp.escape(key)}['"\`]`));
  const mayNameKey = (file: SourceFile): boolean =>
    spelling.includes(file) ||
    importSpecifiers(file).some((name) =>
      spelling.some((other) => other === flow.app.resolve(name, file)),
    );
  const sweep = flow.names
    .parseAll(flow.app.search(LISTS_KEYS).filter(flow.names.isLive).filter(mayNameKey))
    .flatMap((script) => findIn(script, 'call', 'removeItem'))
    .flatMap(
      (removal) =>
        removal.findParent((path) => path.isStatement() && LISTS_KEYS.test(sourceOf(path))) ?? [],
    )
    .find((loop) => SPARES.test(sourceOf(loop)) && namesKey(loop));
  if (sweep)
    throw new Refusal(
      'route-too-complex',
      sweep,
      'This would remove the access token from storage, and keep the ID token.',
    );
}
