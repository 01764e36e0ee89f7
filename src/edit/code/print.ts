import j from 'jscodeshift';
import { print } from 'recast';
import type { NodePath } from '../../ast/path.js';
import { is, isCall, isMember, parentOf, sourceOf } from '../../syntax/nodes.js';
import { newlineAt, styleAt, type Style } from './style.js';

/** An expression's source. One that is not `isTight` needs parentheses next to an operator. */
export interface Code {
  readonly code: string;
  readonly isTight: boolean;
}

/** A part of a new string: text, or an expression whose value goes there. */
export type Piece = string | Code;

export function codeOf(path: NodePath, code = sourceOf(path)): Code {
  const isTight =
    isMember(path) ||
    isCall(path) ||
    is(
      path,
      'Identifier',
      'ThisExpression',
      'StringLiteral',
      'TemplateLiteral',
      'TSNonNullExpression',
    );
  return { code, isTight };
}

export const tight = (code: string): Code => ({ code, isTight: true });

export function enclosed({ code, isTight }: Code): string {
  return isTight ? code : `(${code})`;
}

/** Joins neighbouring text. */
export function compact(pieces: readonly Piece[]): Piece[] {
  return pieces.reduce<Piece[]>((joined, piece) => {
    const last = joined.at(-1);
    if (typeof piece === 'string' && typeof last === 'string')
      return [...joined.slice(0, -1), last + piece];
    return piece === '' ? joined : [...joined, piece];
  }, []);
}

type Expression = Parameters<typeof j.binaryExpression>[1];

/** A string, a template literal or a concatenation, as the file would write it. */
export function printString(
  given: readonly Piece[],
  { quote, prefersTemplates }: Pick<Style, 'quote' | 'prefersTemplates'>,
): string {
  const pieces = compact(given);
  const [only] = pieces;
  if (pieces.length === 1 && typeof only === 'object') return only.code;
  const hasCode = pieces.some((piece) => typeof piece !== 'string');
  const node = hasCode && prefersTemplates ? template(pieces) : concatenation(pieces);
  return print(node, {
    quote: quote === '"' ? 'double' : 'single',
    lineTerminator: '\n',
    wrapColumn: Infinity,
  }).code;
}

/** The user's own code goes in as an identifier's name, which recast prints untouched. */
function concatenation(pieces: readonly Piece[]): Expression {
  const [first = j.stringLiteral(''), ...rest] = pieces.map((piece) =>
    typeof piece === 'string' ? j.stringLiteral(piece) : j.identifier(enclosed(piece)),
  );
  return rest.reduce<Expression>((left, right) => j.binaryExpression('+', left, right), first);
}

function template(pieces: readonly Piece[]): Expression {
  const texts = [''];
  const expressions: Expression[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string') texts[texts.length - 1] = piece;
    else {
      expressions.push(j.identifier(piece.code));
      texts.push('');
    }
  }
  const quasis = texts.map((cooked, index) =>
    j.templateElement(
      { cooked, raw: cooked.replace(/[`\\]|\$\{/g, '\\$&') },
      index === texts.length - 1,
    ),
  );
  return j.templateLiteral(quasis, expressions);
}

export function quoted(text: string, at: NodePath): string {
  return printString([text], styleAt(at));
}

/** `{ a: 1, b }` on one line. */
export function printObject(members: readonly string[], at: NodePath): string {
  const { padding } = styleAt(at);
  return `{${padding}${members.join(', ')}${padding}}`;
}

export function printProperty(key: string, value: string, at: NodePath): string {
  return key === value && styleAt(at).isModern ? key : `${key}: ${value}`;
}

/** A copy of an object with some members overridden. */
export function printMerged(base: string, members: readonly string[], at: NodePath): string {
  const hasSpread = /[{,]\s*\.\.\./.test(sourceOf(at.root));
  return hasSpread || styleAt(at).isTypeScript
    ? printObject([`...${base}`, ...members], at)
    : `Object.assign({}, ${base}, ${printObject(members, at)})`;
}

/** Fits lines of our own, written with two spaces, single quotes and semicolons, to a file. */
export function printLines(lines: string, at: NodePath, base: string): string {
  const { indent, quote, semicolon } = styleAt(at);
  return lines
    .split('\n')
    .map((line, index) => {
      const depth = (/^ */.exec(line)?.[0].length ?? 0) / 2;
      const content = line.trim();
      const code = content.startsWith('//')
        ? content
        : content.replaceAll("'", quote).replace(/;$/, semicolon);
      return code === '' ? '' : (index > 0 ? base : '') + indent.repeat(depth) + code;
    })
    .join(newlineAt(at));
}

/** Whether a conditional expression can take its place without parentheses. */
export function standsAlone(path: NodePath): boolean {
  const isOperand =
    is(parentOf(path), 'BinaryExpression', 'LogicalExpression', 'AwaitExpression') ||
    is(parentOf(path), 'SpreadElement', 'TSAsExpression', 'TSNonNullExpression') ||
    path.key === 'object';
  return !isOperand || path.node.extra?.parenthesized === true;
}
