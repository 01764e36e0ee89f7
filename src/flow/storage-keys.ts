import type { NodePath } from '@babel/traverse';
import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import type { SourceFile } from '../project/types.js';
import { calleeName, descendants, escapeRegExp, is } from '../syntax/nodes.js';
import type { Flow } from './flow.js';
import { ForwardSearch } from './forward/search.js';
import { siteOf, type Sighting } from './forward/uses.js';
import type { Ref } from './ref.js';
import { MENTIONS_STORAGE, METHODS } from './storage-areas.js';
import { literalText } from './text.js';
import { render } from './values.js';

/** The files that spell a key or a part of it, and those that such a string is handed on to. */
export function filesUsingKey(flow: Flow, key: string): readonly SourceFile[] {
  const compute = (): SourceFile[] => {
    const word = tellingPart(key);
    const spelling = flow.app
      .search(word)
      .filter((file) => flow.names.isLive(file) && holdsPartOf(file, key, word));
    const literals = flow.names
      .parseAll(spelling)
      .flatMap(({ program }) => descendants(program))
      .filter((path) => isPartOfKey(path, key, word));

    const search = (literal: NodePath): Sighting[] =>
      new ForwardSearch(flow, {
        effectOf: (site) => (isStorageCall(site) ? 'consumes' : undefined),
      }).run(literal);
    return unique([
      ...spelling,
      ...literals.flatMap(search).map((one) => scriptOf(siteOf(one)).file),
    ]);
  };
  const files = flow.solver.solve<SourceFile | undefined>({
    key: `key ${key}`,
    compute,
    idOf: (file) => file?.path ?? '',
    overBudget: [undefined],
  });
  return files.every((file) => file !== undefined) ? files : flow.app.search(MENTIONS_STORAGE);
}

/** A wrapper or a template may add a prefix or a suffix, so only one word of a key is sure to be spelled whole. */
function tellingPart(key: string): string {
  const words = key.split(/[^\w]|_/).filter(Boolean);
  return words.findLast((word) => /token|jwt/i.test(word)) ?? words.at(-1) ?? key;
}

/** The strings of a file that have the word, up to their quotes, holes or `=`. */
function holdsPartOf({ text }: SourceFile, key: string, word: string): boolean {
  const quoted = text.matchAll(
    new RegExp(`['"\`}]([^'"\`\\s}]*?${escapeRegExp(word)}[^'"\`\\s=$]*)`, 'g'),
  );
  const isProperty = MENTIONS_STORAGE.test(text) && text.includes(key);
  return isProperty || [...quoted].some(([, part = '']) => key.includes(part));
}

function isPartOfKey(path: NodePath, key: string, word: string): boolean {
  const text = is(path, 'StringLiteral', 'TemplateElement')
    ? render(literalText(path)).replace(/=.*/, '')
    : '';
  return text.includes(word) && key.includes(text);
}

function isStorageCall({ path }: Ref): boolean {
  return Object.values(METHODS).some((names) => names.test(calleeName(path) ?? ''));
}
