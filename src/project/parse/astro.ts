import { frontMatterOf } from '../references.js';
import { maskExpressions } from './expressions.js';
import { readHtml, scriptBlock } from './html.js';
import type { Block, Markup, Range } from './types.js';

/** Finds the front matter, scripts and links of an Astro component. */
export function readAstro(text: string): Markup {
  const range = frontMatterOf(text);
  if (!range) return readHtml(maskExpressions(text), astroScript);
  const markup = readHtml(
    ' '.repeat(range.end) + maskExpressions(text.slice(range.end)),
    astroScript,
  );
  markup.blocks.unshift({ ...range, language: 'ts', isModule: true, hasOwnScope: true });
  return markup;
}

/** Astro compiles a script with no attributes as a TypeScript module, and leaves any other as it is. */
function astroScript(range: Range, attributes: Record<string, string>): Block | undefined {
  const block: Block | undefined =
    Object.keys(attributes).length === 0
      ? { ...range, language: 'ts', isModule: true }
      : scriptBlock(range, attributes.type, attributes.lang);
  return block && { ...block, hasOwnScope: block.isModule };
}
