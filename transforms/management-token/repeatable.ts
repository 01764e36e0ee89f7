import type { NodePath } from '../../src/ast/path.js';
import { calledFunctions } from '../../src/flow/calls.js';
import type { Flow } from '../../src/flow/flow.js';
import { cellReadAt, cellsAt } from '../../src/flow/models/cells.js';
import { calleeRef, ref } from '../../src/flow/ref.js';
import { bindingOf } from '../../src/flow/variables.js';
import {
  calleeName,
  child,
  contains,
  descendants,
  is,
  isCall,
  isMember,
  operatorOf,
  optionalChild,
  receiverOf,
} from '../../src/syntax/nodes.js';

const MAX_DEPTH = 3;

/** Library calls that change nothing, by what they work on. */
const HARMLESS = [
  /^(?:get(?:Item(?:Async)?|Object|String|JSON|State|Value|IdTokenClaims)?|load|retrieve|has)$/,
  /^(?:parse|stringify|toString|String|Number|Boolean|parseInt|atob|jwt_?[dD]ecode|decode(?:Token)?|\w*[eE]xpired)$/,
  /^(?:trim|split|slice|substr(?:ing)?|replace|match|exec|test|indexOf|charAt|startsWith|includes|RegExp)$/,
  /^(?:find|filter|map|reduce|forEach|pop|shift|fromEntries|(?:de|en)codeURI(?:Component)?|URL(?:SearchParams)?)$/,
  /^(?:then|catch|resolve|reject|all|Promise|pipe|asObservable|asReadonly|toPromise|take|first|select)$/,
  /^(?:(?:Http)?Headers|RequestOptions)$/,
  /^(?:bind|Date|now|getTime|floor|round|\w*Error)$/,
  /^(?:use\w*Selector|useContext|useCallback|useMemo|createSelector|inject|use\w*Store)$/,
];
const HTTP_CLIENT = /axios|http|request|superagent|got|\$\./i;

/** Whether running the code twice, or not at all, shows in nothing but its result. */
export function isRepeatable(flow: Flow, code: NodePath, depth = 0): boolean {
  return descendants(code).every((path) => {
    const changed = changedBy(path);
    if (changed) return isLocal(changed, code);
    return !isCall(path) || fillsOwnHeaders(path, code) || isHarmlessCall(flow, path, depth);
  });
}

function changedBy(path: NodePath): NodePath | undefined {
  const changes =
    is(path, 'AssignmentExpression', 'UpdateExpression') || operatorOf(path) === 'delete';
  return changes ? (optionalChild(path, 'left') ?? child(path, 'argument')) : undefined;
}

/** `headers.append(…)`, on headers that the code has just made. */
function fillsOwnHeaders(call: NodePath, code: NodePath): boolean {
  const receiver = /^(?:set|append)$/.test(calleeName(call) ?? '') ? receiverOf(call) : undefined;
  const binding = receiver && bindingOf(receiver);
  const made = binding && contains(code, binding.path) && optionalChild(binding.path, 'init');
  return !!made && is(made, 'NewExpression') && /Headers$/.test(calleeName(made) ?? '');
}

function isHarmlessCall(flow: Flow, path: NodePath, depth: number): boolean {
  const call = ref(path);
  const own = calledFunctions(flow, call);
  if (own.length > 0)
    return depth < MAX_DEPTH && own.every((fn) => isRepeatable(flow, fn, depth + 1));
  if (cellsAt(flow, call).length > 0 || cellReadAt(flow, call)) return true;

  const callee = calleeRef(call);
  const name = calleeName(path) ?? '';
  if (flow.externals(callee, /^\[(?:pinia|zustand)\]\.\w+\(\)(?:\(\))?$/).length > 0) return true;
  if (flow.externals(callee, /^console\./).length > 0) return true;
  const isRequest = name === 'get' && flow.externals(callee, HTTP_CLIENT).length > 0;
  return !isRequest && HARMLESS.some((names) => names.test(name));
}

function isLocal(target: NodePath, code: NodePath): boolean {
  if (isMember(target)) return isLocal(child(target, 'object'), code);
  const binding = bindingOf(target);
  return binding !== undefined && contains(code, binding.path);
}
