import type { NodePath } from '@babel/traverse';
import { calleeValues } from '../../flow/calls.js';
import type { Flow } from '../../flow/flow.js';
import { ref } from '../../flow/ref.js';
import {
  calleeName,
  child,
  contains,
  descendants,
  is,
  isCall,
  isMember,
} from '../../flow/syntax.js';
import { bindingOf } from '../../flow/variables.js';

const MAX_DEPTH = 3;

/** Library calls that change nothing. */
const HARMLESS =
  /^(?:get(?:Item(?:Async)?|Object|JSON|State|IdTokenClaims|Time)?|load|parse|stringify|toString|trim|split|slice|substr(?:ing)?|replace|match|exec|test|indexOf|charAt|startsWith|includes|find|filter|map|reduce|forEach|pop|shift|then|resolve|reject|bind|now|(?:de|en)codeURI(?:Component)?|String|Promise|RegExp|URL(?:SearchParams)?|\w*Error|use\w*Selector|useContext)$/;

/** Whether running the code twice, or not at all, shows in nothing but its result. */
export function isRepeatable(flow: Flow, code: NodePath, depth = 0): boolean {
  return descendants(code).every((path) => {
    if (is(path, 'AssignmentExpression')) return isLocal(child(path, 'left'), code);
    if (!isCall(path)) return true;
    const callees = calleeValues(flow, ref(path));
    const own = callees.flatMap((callee) => (callee.kind === 'function' ? callee.at.path : []));
    if (own.length > 0)
      return depth < MAX_DEPTH && own.every((fn) => isRepeatable(flow, fn, depth + 1));
    const isRequest = callees.some(
      (callee) =>
        callee.kind === 'external' &&
        /axios|http|request|\$\./i.test(callee.signature) &&
        calleeName(path) === 'get',
    );
    return HARMLESS.test(calleeName(path) ?? '') && !isRequest;
  });
}

function isLocal(target: NodePath, code: NodePath): boolean {
  if (isMember(target)) return isLocal(child(target, 'object'), code);
  const binding = bindingOf(target);
  return binding !== undefined && contains(code, binding.path);
}
