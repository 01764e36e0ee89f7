import type {
  Expression,
  Node,
  Program,
  SourceLocation,
  Statement,
  StringLiteral,
} from '@babel/types';
import { lineAndColumn } from '../position.js';
import type { SourceFile } from '../types.js';
import type { Range } from './types.js';

/** Gives a made-up node the place of the text that it stands for. */
export function placed<Made extends Node>(
  file: SourceFile,
  { start, end }: Range,
  node: Made,
): Made {
  const position = (index: number): SourceLocation['start'] => {
    const { line, column } = lineAndColumn(file, index);
    return { line, column: column - 1, index };
  };
  const loc = { start: position(start), end: position(end), filename: '', identifierName: null };
  return { ...node, start, end, loc };
}

/** Raw text as a string literal, which spans one more character each way, as though quoted. */
export function embeddedString(
  file: SourceFile,
  { start, end }: Range,
  embedded: 'html' | 'http',
): StringLiteral {
  const value = file.text.slice(start, end);
  return placed(
    file,
    { start: start - 1, end: end + 1 },
    { type: 'StringLiteral', value, extra: { embedded } },
  );
}

export function statementOf(expression: Expression): Statement {
  const { start, end, loc } = expression;
  return { type: 'ExpressionStatement', expression, start, end, loc };
}

export function programOf(
  file: SourceFile,
  body: Statement[],
  parts: readonly Program[] = [],
): Program {
  return placed(
    file,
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

/** Visits every node with its depth. It does not recurse, so no tree is too deep for it. */
export function forEachNode(root: Node, visit: (node: Node, depth: number) => void): void {
  let level = [root];
  for (let depth = 1; level.length > 0; depth++) {
    const next: Node[] = [];
    for (const node of level) {
      visit(node, depth);
      for (const value of Object.values(node) as unknown[]) {
        if (isNode(value)) next.push(value);
        else if (Array.isArray(value)) for (const item of value) if (isNode(item)) next.push(item);
      }
    }
    level = next;
  }
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}
