import type { NodePath } from '../../ast/path.js';
import { descendants, is, sourceOf, startOf } from '../../syntax/nodes.js';
import { lineStart } from '../../project/position.js';
import { scriptOf } from '../../project/script.js';
import type { Script } from '../../project/types.js';

/** How a file is written, for new code to follow. */
export interface Style {
  readonly quote: "'" | '"';
  readonly semicolon: ';' | '';
  readonly indent: string;
  /** It uses syntax newer than ES5. */
  readonly isModern: boolean;
  /** What declares a new variable. */
  readonly keyword: 'const' | 'var';
  readonly prefersTemplates: boolean;
  readonly isTypeScript: boolean;
  /** What stands inside the braces of an object on one line. */
  readonly padding: ' ' | '';
}

const styles = new WeakMap<Script, Style>();

export function styleAt(path: NodePath): Style {
  const script = scriptOf(path);
  const style = styles.get(script) ?? detectStyle(script);
  styles.set(script, style);
  return style;
}

function detectStyle({ program, file, isTypeScript }: Script): Style {
  const sources = (...types: Parameters<typeof is>[1][]): string[] =>
    descendants(program)
      .filter((path) => is(path, ...types) && !is(path.parentPath ?? undefined, 'JSXAttribute'))
      .map(sourceOf);
  const isMostly = (texts: string[], pattern: RegExp): boolean =>
    texts.filter((text) => pattern.test(text)).length * 2 > texts.length;

  const statements = sources(
    'ExpressionStatement',
    'ReturnStatement',
    'ImportDeclaration',
    'VariableDeclaration',
  );
  const objects = sources('ObjectExpression', 'ObjectPattern').filter((text) =>
    /^\{.+\}$/.test(text),
  );
  const hasTemplates = descendants(program).some((path) => is(path, 'TemplateLiteral'));
  const isModern =
    isTypeScript ||
    hasTemplates ||
    statements.some((text) => /^(?:const|let|import)\b/.test(text)) ||
    sources('ArrowFunctionExpression', 'ClassDeclaration', 'ExportDefaultDeclaration').length > 0;
  const joinsStrings = sources('BinaryExpression').some((text) => /['"]\s*\+|\+\s*['"]/.test(text));
  return {
    quote: isMostly(sources('StringLiteral'), /^"/) ? '"' : "'",
    semicolon: isMostly(statements, /[^;]$/) ? '' : ';',
    indent: indentUnit(program, file.text),
    isModern,
    keyword: isModern ? 'const' : 'var',
    // A server template fills `${…}` in by itself.
    prefersTemplates: file.kind !== 'template' && (hasTemplates || (isModern && !joinsStrings)),
    isTypeScript,
    padding: isMostly(objects, /^\{\S/) ? '' : ' ',
  };
}

/** The most common step from a block's line to its first member's. */
function indentUnit(program: NodePath, text: string): string {
  const counts = new Map<string, number>();
  for (const path of descendants(program)) {
    const { parentPath, listKey, key } = path;
    if (key !== 0 || !parentPath || (listKey !== 'body' && listKey !== 'properties')) continue;
    const step = lineIndent(text, startOf(path)).slice(
      lineIndent(text, startOf(parentPath)).length,
    );
    if (step) counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? (/^\t/m.test(text) ? '\t' : '  ');
}

function lineIndent(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}

export const textAround = (path: NodePath): string => scriptOf(path).file.text;

/** The indentation of the line that a node starts on. */
export function indentAt(path: NodePath): string {
  return lineIndent(textAround(path), startOf(path));
}

export function startsLine(path: NodePath): boolean {
  const text = textAround(path);
  return text.slice(lineStart(text, startOf(path)), startOf(path)).trim() === '';
}

/** The line end in use at a node, so that a file with mixed ones stays as it is. */
export function newlineAt(path: NodePath): string {
  const text = textAround(path);
  if (!text.includes('\n')) return text.includes('\r') ? '\r' : '\n';
  const next = text.indexOf('\n', startOf(path));
  return text[(next < 0 ? text.lastIndexOf('\n') : next) - 1] === '\r' ? '\r\n' : '\n';
}
