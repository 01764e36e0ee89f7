import type { Expression, Node, Program, Statement, StringLiteral } from '@babel/types';
import { CHILD_KEYS } from '../../ast/grammar.cjs';
import { MAX_NESTING } from '../limits.js';
import type { SourceFile } from '../types.js';
import type { Range } from './types.js';

/** Gives a made-up node the place of the text that it stands for. */
export function placed<Made extends Node>({ start, end }: Range, node: Made): Made {
  return { ...node, start, end };
}

/** Raw text as a string literal, which spans one more character each way, as though quoted. */
export function embeddedString(
  file: SourceFile,
  { start, end }: Range,
  embedded: 'html' | 'http',
): StringLiteral {
  const value = file.text.slice(start, end);
  return placed(
    { start: start - 1, end: end + 1 },
    { type: 'StringLiteral', value, extra: { embedded } },
  );
}

export function statementOf(expression: Expression): Statement {
  const { start, end } = expression;
  return { type: 'ExpressionStatement', expression, start, end };
}

/** A program whose statements stand in a block, as though the range were in braces. */
export function inOwnScope(program: Program, { start, end }: Range): Program {
  const { body } = program;
  return {
    ...program,
    body: [{ type: 'BlockStatement', body, directives: [], start, end, extra: { isModule: true } }],
  };
}

export function programOf(
  file: SourceFile,
  body: Statement[],
  parts: readonly Program[] = [],
): Program {
  return placed(
    { start: 0, end: file.text.length },
    {
      type: 'Program',
      body: [...parts.flatMap((part) => part.body), ...body].sort(
        (a, b) => (a.start ?? 0) - (b.start ?? 0),
      ),
      directives: parts.flatMap((part) => part.directives),
      sourceType: parts.some((part) => part.sourceType === 'module') ? 'module' : 'script',
    },
  );
}

/** Visits every node, parents first. Throws `RangeError` at a depth beyond the limit. */
export function forEachNode(node: Node, visit: (node: Node) => void, depth = 1): void {
  if (depth > MAX_NESTING) throw new RangeError('The tree is too deep.');
  visit(node);
  for (const key of CHILD_KEYS[node.type] ?? []) {
    const below = node[key as keyof Node] as Node | (Node | null)[] | null | undefined;
    if (Array.isArray(below)) {
      for (const item of below) if (item) forEachNode(item, visit, depth + 1);
    } else if (below) forEachNode(below, visit, depth + 1);
  }
}
