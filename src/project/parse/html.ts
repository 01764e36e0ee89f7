import { htmlParser } from '../libraries.cjs';
import { maskExpressions } from './expressions.js';
import type { Block, Language, Markup, Range } from './types.js';

const CODE_TYPE = /^(module|(text|application)\/(x-)?((java|ecma|type)script|babel|jsx))?\s*(;|$)/;
const LANGUAGES = new Map<string, Language>([
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['tsx', 'tsx'],
]);

/** The block that a script element holds, or nothing if it holds data or a client's template. */
export function scriptBlock(range: Range, type = '', lang = ''): Block | undefined {
  const media = type.trim().toLowerCase();
  if (!CODE_TYPE.test(media)) return undefined;
  const language = LANGUAGES.get(lang.toLowerCase() || media.replace(/.*\//, '')) ?? 'js';
  return { ...range, language, isModule: media === 'module' };
}

/** Finds the scripts and links in HTML, or in a language that looks like it. */
export function readHtml(
  text: string,
  blockOf = (range: Range, { type, lang }: Record<string, string>) =>
    scriptBlock(range, type, lang),
): Markup {
  const markup: Markup = { blocks: [], links: [], problems: [] };
  let script: { start: number; code: string; attributes: Record<string, string> } | undefined;

  const parser = new (htmlParser().Parser)(
    {
      onattribute(name, value, quote) {
        if (name !== 'href' && name !== 'action') return;
        // The parser stands just past the value, and past its closing quote if it has one.
        const end = parser.endIndex - (quote ? 1 : 0);
        markup.links.push({ start: end - value.length, end });
      },
      onopentag(name, attributes) {
        if (name === 'script') script = { start: parser.endIndex + 1, code: '', attributes };
      },
      ontext(content) {
        if (script) script.code += content;
      },
      onclosetag() {
        if (!script) return;
        const { start, code, attributes } = script;
        const range = { start, end: start + code.length };
        const block = blockOf(range, attributes);
        if (block && code.trim()) markup.blocks.push(block);
        script = undefined;
      },
    },
    // A component's `<textarea />` would otherwise swallow the script that follows it.
    { decodeEntities: false, recognizeSelfClosing: true },
  );
  parser.end(text);
  return markup;
}

export function readComponent(text: string): Markup {
  return readHtml(maskExpressions(text));
}
