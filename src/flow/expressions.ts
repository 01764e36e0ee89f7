import { callOrigins } from './calls.js';
import type { Flow } from './flow.js';
import { importModule } from './modules.js';
import { readMember } from './properties.js';
import { childRef, childRefs, frameOf, type Ref } from './ref.js';
import { selfOrigins } from './self.js';
import {
  isCall,
  isCast,
  isClass,
  isFunction,
  isMember,
  isTarget,
  operatorOf,
} from '../syntax/nodes.js';
import { targetOrigins } from './targets.js';
import { concatenate, literalText, operandsOf } from './text.js';
import { external, isText, OPAQUE, step, UNDEFINED, type Origin } from './values.js';
import { bindingOf, isFlag, variableOrigins } from './variables.js';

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
    case 'TSEnumBody':
      return [{ kind: 'object', at }];
    case 'LogicalExpression':
      if (operatorOf(path) === '&&') return [operand('right')];
      return truthOf(flow, childRef(at, 'left'))
        ? [operand('left')]
        : [operand('left'), operand('right')];
    case 'ConditionalExpression': {
      const truth = truthOf(flow, childRef(at, 'test'));
      return truth === undefined
        ? [operand('consequent'), operand('alternate')]
        : [operand(truth ? 'consequent' : 'alternate')];
    }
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

/** How a test on a parameter comes out, in the run of a caller that spells its value. */
function truthOf(flow: Flow, test: Ref): boolean | undefined {
  const isSpelled =
    isFlag(test.path) &&
    frameOf(bindingOf(test.path)?.scope.path ?? test.path, test.frame) !== undefined;
  const outcomes = (isSpelled ? flow.values(test) : []).map((value) => {
    if (value.kind === 'primitive') return Boolean(value.value);
    return isText(value) && value.parts.some((part) => !part.hole) ? true : undefined;
  });
  return new Set(outcomes).size === 1 ? outcomes[0] : undefined;
}
