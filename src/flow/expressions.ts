import { callOrigins } from './calls.js';
import { selfOrigins } from './classes.js';
import type { Flow } from './flow.js';
import { importModule } from './modules.js';
import { readMember } from './properties.js';
import { childRef, childRefs, type Ref } from './ref.js';
import { isCall, isCast, isClass, isFunction, isMember, isTarget, operatorOf } from './syntax.js';
import { targetOrigins } from './targets.js';
import { concatenate, literalText, operandsOf } from './text.js';
import { external, OPAQUE, step, UNDEFINED, type Origin } from './values.js';
import { variableOrigins } from './variables.js';

/** One step back from any expression, or from any place that binds a name. */
export function originsOf(flow: Flow, at: Ref): Origin[] {
  const { path } = at;
  const { node } = path;
  const operand = (key: string): Origin => step('operand', childRef(at, key));

  if (isTarget(path)) return targetOrigins(flow, at);
  if (isCast(path)) return [operand('expression')];
  if (isMember(path)) return readMember(flow, childRef(at, 'object'), at);
  if (isCall(path)) return callOrigins(flow, at);
  if (isFunction(path)) return [{ kind: 'function', at, bound: [] }];
  if (isClass(path)) return [{ kind: 'class', at }];

  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return node.name === 'undefined' ? [UNDEFINED] : variableOrigins(flow, at, node.name);
    case 'ThisExpression':
    case 'Super':
      return selfOrigins(flow, at);
    case 'StringLiteral':
    case 'TemplateElement':
      return [literalText(path)];
    case 'TemplateLiteral':
      return concatenate(flow, operandsOf(at));
    case 'BinaryExpression':
      return node.operator === '+' ? concatenate(flow, operandsOf(at)) : [OPAQUE];
    case 'NullLiteral':
      return [{ kind: 'primitive', value: null }];
    case 'BooleanLiteral':
    case 'NumericLiteral':
      return [{ kind: 'primitive', value: node.value }];
    case 'UnaryExpression':
      return [node.operator === 'void' ? UNDEFINED : OPAQUE];
    case 'ObjectExpression':
    case 'ArrayExpression':
    case 'JSXOpeningElement':
    case 'TSEnumDeclaration':
      return [{ kind: 'object', at }];
    case 'LogicalExpression':
      return operatorOf(path) === '&&' ? [operand('right')] : [operand('left'), operand('right')];
    case 'ConditionalExpression':
      return [operand('consequent'), operand('alternate')];
    case 'AssignmentExpression':
      return [operand('right')];
    case 'SequenceExpression':
      return childRefs(at, 'expressions')
        .slice(-1)
        .map((last) => step('operand', last));
    case 'AwaitExpression':
    case 'YieldExpression':
      return node.argument ? [operand('argument')] : [OPAQUE];
    case 'ImportExpression':
      return importModule(flow, childRef(at, 'source'));
    case 'MetaProperty':
      return [external('import.meta')];
    default:
      return [OPAQUE];
  }
}
