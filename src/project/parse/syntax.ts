import type { Program } from '@babel/types';
import { describeError } from '../errors.js';
import { extensionOf, isComponent } from '../kinds.js';
import type { SourceFile } from '../types.js';
import { readAstro } from './astro.js';
import { readComponent, readHtml } from './html.js';
import { readHttp } from './http.js';
import { offsetOf, parseBlock, parseJson } from './javascript.js';
import { embeddedString, forEachNode, inOwnScope, programOf, statementOf } from './nodes.js';
import { readPug } from './pug.js';
import { maskTags, unmaskStrings } from './template-tags.js';
import type { Block, Problem, Range, Syntax } from './types.js';

const TOO_DEEP = 'The code is nested too deeply.';

/** Reads whatever code a file holds. What does not parse is listed, and spares the rest. */
export function readSyntax(file: SourceFile): Syntax {
  const whole = { start: 0, end: file.text.length };
  const empty = (): Syntax => bare(programOf(file, []));
  try {
    switch (file.kind) {
      case 'script':
        return readScript(file, whole);
      case 'page':
      case 'template':
        return readMarkup(file);
      case 'json':
        return bare(withinLimits(programOf(file, [statementOf(parseJson(file))])));
      case 'http':
        return bare(programOf(file, readHttp(file)));
      case 'foreign':
      case 'prose':
        return empty();
    }
  } catch (error) {
    return { ...empty(), problems: [problemAt(whole, error)] };
  }
}

function bare(program: Program): Syntax {
  return { program, blocks: [], problems: [], flaws: [] };
}

function readScript(file: SourceFile, whole: Range): Syntax {
  const extension = extensionOf(file.path);
  const language = extension === '.tsx' ? 'tsx' : extension.endsWith('ts') ? 'ts' : 'js';
  const block: Block = { ...whole, language, isModule: /^\.m[jt]s$/.test(extension) };
  const { program, flaws } = parseBlock(file, file.text, block);
  return { program: withinLimits(program), blocks: [block], problems: [], flaws };
}

function readMarkup(file: SourceFile): Syntax {
  const { path, text } = file;
  const isAstro = extensionOf(path) === '.astro';
  const hasExpressions = isAstro || isComponent(path);
  const masked = hasExpressions ? text : maskTags(path, text);
  // Servers fill in plain `.html` files too, but there braces are more often just code.
  const readings = file.kind === 'template' ? [masked, text] : [text, masked];
  const read = /\.(pug|jade)$/i.test(path)
    ? readPug
    : isAstro
      ? readAstro
      : hasExpressions
        ? readComponent
        : readHtml;
  const { blocks, links, problems } = read(readings[0] ?? text);

  const parts: { program: Program; flaws: string[] }[] = [];
  for (const block of blocks) {
    try {
      const { program, flaws } = parseFirstOf(file, readings, block);
      const isApart = block.hasOwnScope && blocks.length > 1;
      parts.push({ program: isApart ? inOwnScope(program, block) : program, flaws });
    } catch (error) {
      problems.push(problemAt(block, error));
    }
  }
  const logins = links
    .filter(({ start, end }) => text.slice(start, end).includes('/authorize'))
    .map((link) => statementOf(embeddedString(file, link, 'html')));
  const programs = parts.map(({ program }) => program);
  const flaws = parts.flatMap((part) => part.flaws);
  return { program: programOf(file, logins, programs), blocks, problems, flaws };
}

function parseFirstOf(
  file: SourceFile,
  [reading = file.text, ...others]: readonly string[],
  block: Block,
): { program: Program; flaws: string[] } {
  try {
    const { program, flaws } = parseBlock(file, reading, block);
    if (reading !== file.text) unmaskStrings(program, file.text, reading);
    return { program: withinLimits(program), flaws };
  } catch (error) {
    if (others.every((other) => other === reading)) throw error;
    return parseFirstOf(file, others, block);
  }
}

/** The walk throws where a tree is too deep to trace. */
function withinLimits(program: Program): Program {
  forEachNode(program, () => undefined);
  return program;
}

/** The parser's stack overflows, with a `RangeError`, on a few hundred nested brackets. */
function problemAt({ start, end }: Range, error: unknown): Problem {
  if (error instanceof RangeError) return { start, end, reason: TOO_DEEP };
  const message = describeError(error).replace(
    /[.:]? \((\d+):(\d+)\)$/,
    (_place, line: string, column: string) => ` at line ${line}, column ${Number(column) + 1}`,
  );
  return { start, end, offset: offsetOf(error), reason: `The code does not parse: ${message}.` };
}
