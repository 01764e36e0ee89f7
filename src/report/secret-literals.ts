import type { Node } from '@babel/types';
import { splice } from '../edit/splice.js';
import { isTooLarge } from '../project/parse/index.js';
import { forEachNode } from '../project/parse/nodes.js';
import { readSyntax } from '../project/parse/syntax.js';
import type { SourceFile } from '../project/types.js';
import { masked, SECRET_NAME } from './secrets.js';

const MENTIONS_SECRET = new RegExp(SECRET_NAME, 'i');
const NAMES_SECRET = new RegExp(`${SECRET_NAME}$`, 'i');

/**
 * A file's text with each string masked that the syntax puts under a secret's name, however far
 * from that name it stands. Lines and columns stay as they are.
 */
export function maskSecretLiterals(file: SourceFile): string {
  const { text } = file;
  if (!MENTIONS_SECRET.test(text) || isTooLarge(file)) return text;
  const literals = new Set<Node>();
  forEachNode(readSyntax(file).program, (node) => {
    const [name, value] = namedValue(node);
    if (NAMES_SECRET.test(spelling(name)))
      for (const literal of stringsIn(value)) literals.add(literal);
  });
  const masks = [...literals].map((literal) => {
    const quote = literal.type === 'StringLiteral' ? 1 : 0;
    const [start, end] = [(literal.start ?? 0) + quote, (literal.end ?? 0) - quote];
    return { start, end, text: masked(text.slice(start, end)) };
  });
  return splice(text, masks);
}

type Part = Node | null | undefined;

function namedValue(node: Node): [name?: Part, value?: Part] {
  switch (node.type) {
    case 'ObjectProperty':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return [node.key, node.value];
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return [node.left, node.right];
    case 'VariableDeclarator':
      return [node.id, node.init];
    case 'TSEnumMember':
      return [node.id, node.initializer];
    case 'JSXAttribute':
      return [node.name, node.value];
    // `append('client_secret', …)`, and a pair among `[name, value]` entries.
    case 'CallExpression':
      return node.arguments[0]?.type === 'StringLiteral'
        ? [node.arguments[0], node.arguments[1]]
        : [];
    case 'ArrayExpression':
      return node.elements.length === 2 && node.elements[0]?.type === 'StringLiteral'
        ? [node.elements[0], node.elements[1]]
        : [];
    default:
      return [];
  }
}

function spelling(name: Part): string {
  if (name?.type === 'Identifier' || name?.type === 'JSXIdentifier') return name.name;
  if (name?.type === 'MemberExpression') return spelling(name.property);
  if (name?.type === 'PrivateName') return name.id.name;
  return name?.type === 'StringLiteral' ? name.value : '';
}

/** The strings that a value may be, or is joined from. A call's argument is a key or a prompt, unless it is decoded. */
function stringsIn(value: Part): Node[] {
  switch (value?.type) {
    case 'StringLiteral':
      return [value];
    case 'TemplateLiteral':
      return [...value.quasis, ...value.expressions.flatMap(stringsIn)];
    case 'ConditionalExpression':
      return [value.consequent, value.alternate].flatMap(stringsIn);
    case 'LogicalExpression':
      return [value.left, value.right].flatMap(stringsIn);
    case 'BinaryExpression':
      return value.operator === '+' ? [value.left, value.right].flatMap(stringsIn) : [];
    case 'CallExpression':
    case 'NewExpression':
      return /^(?:atob|from|Buffer|encode)$/.test(spelling(value.callee))
        ? stringsIn(value.arguments[0])
        : [];
    default:
      return value && 'expression' in value && typeof value.expression === 'object'
        ? stringsIn(value.expression)
        : [];
  }
}
