import type { NodePath } from '../../ast/path.js';
import { memoize } from '../../project/memo.js';
import { isMarkup, markupOf } from '../../project/references.js';
import { scriptOf } from '../../project/script.js';
import type { SourceFile } from '../../project/types.js';
import type { Flow } from '../flow.js';
import type { AccessPath } from './access-path.js';
import type { ForwardSearch } from './search.js';

/*
 * Markup is not parsed. It is searched for the names that it uses, and for the props that it fills
 * with them: `:token="session.idToken"`, `[token]="idToken"`, `token={idToken}` and `{token}`.
 */

const BINDING =
  /\s(?:(?::|v-bind:|\[)([\w-]+)\]?=["']|(?:bind:)?([\w-]+)=\{|(?=\{)\{)\s*\$?([\w$.?!]+)\s*(?=["'}|])/g;

const hasMarkup = memoize(
  (file: SourceFile) => isMarkup(file) || /\btemplate:/.test(file.text),
  new WeakMap(),
);

/** Notes that markup uses a name, if it does, and goes on in the props that it fills with the carrier. */
export function followIntoMarkup(
  search: ForwardSearch,
  at: NodePath,
  name: string,
  keys: AccessPath | undefined,
  files: readonly SourceFile[],
): void {
  const use = new RegExp(`[="'{(,;@]\\s*[!$]?${RegExp.escape(name)}\\s*[(.,)}"'=?|]`);
  const markups = files
    .filter(hasMarkup)
    .map(markupOf)
    .filter((markup) => use.test(markup));
  if (markups.length > 0) search.expose(at, name);
  for (const [, bound, plain, expression = ''] of markups.flatMap((markup) => [
    ...markup.matchAll(BINDING),
  ])) {
    const [root, ...members] = expression.split(/[?!]?\./);
    if (root !== name) continue;
    const inner = afterReading(keys, members);
    const key = (bound ?? plain ?? name).replace(/-(\w)/g, (_, letter: string) =>
      letter.toUpperCase(),
    );
    if (inner !== null) search.lose(at, { key, value: at, inner });
  }
}

/** What is left of the way to the value, or `null` where the members lead elsewhere. Markup unwraps a ref. */
function afterReading(
  keys: AccessPath | undefined,
  [member, ...rest]: readonly string[],
): AccessPath | undefined | null {
  const unwrapped = keys?.key === 'value' && member !== 'value' ? keys.inner : keys;
  if (member === undefined) return unwrapped;
  return unwrapped?.key === member ? afterReading(unwrapped.inner, rest) : null;
}

/** The markup that sees a component's members: its own file's, or the page of the same name. */
export function templatesOf({ app }: Flow, component: NodePath, name: string): SourceFile[] {
  const stemOf = ({ path }: SourceFile): string => path.replace(/\.\w+$/, '');
  const { file } = scriptOf(component);
  return [
    file,
    ...app.search(name, ['page']).filter((page) => page !== file && stemOf(page) === stemOf(file)),
  ];
}
