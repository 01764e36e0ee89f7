import type { NodePath } from '../../ast/path.js';
import { isMarkup } from '../../project/references.js';
import { scriptOf } from '../../project/script.js';
import {
  calleeName,
  children,
  enclosingFunction,
  is,
  isCast,
  isClass,
  isConcatenation,
  isFunction,
  isSpread,
  operatorOf,
  optionalChild,
  parentOf,
  sourceOf,
  startOf,
  stringOf,
} from '../../syntax/nodes.js';
import { specifierName } from '../../syntax/script-index.js';
import { constructorOf, isGetter, isStatic, superCallsIn } from '../classes.js';
import { namesOf } from '../keys.js';
import { ANY_ELEMENT } from '../properties.js';
import { callAt, childRef, childRefs, frameOf, ref, type Ref } from '../ref.js';
import {
  INSTANCE,
  isElement,
  namedSteps,
  RESULT,
  type AccessPath,
  type Carrier,
} from './access-path.js';
import { followArgument, followCall, followMember, followProps } from './calls.js';
import { followExport, WHOLE_MODULE } from './exports.js';
import type { ForwardSearch } from './search.js';
import { followSelf, storeIn } from './targets.js';

/** Syntax that looks at a value, and gives nobody else a way to it. */
const ONLY_LOOKS = new Set([
  ...['UnaryExpression', 'UpdateExpression', 'BinaryExpression', 'TemplateLiteral'],
  ...['SwitchStatement', 'ForInStatement', 'JSXClosingElement', 'Decorator', 'ClassDeclaration'],
]);

/** Goes on from an expression, by what the code around it does with it. */
export function followExpression(search: ForwardSearch, carrier: Carrier): void {
  const { at, keys } = carrier;
  const { path } = at;
  const parent = ref(parentOf(path), at.frame);
  followOwnNames(search, carrier);

  if (path.isA('Method')) return followDefinition(search, at, carrier);
  if (is(path, 'JSXOpeningElement')) return followProps(search, carrier);
  if (path.key === 'test' || path.key === 'property' || path.key === 'key') return;
  if (path.listKey === 'body' || path.listKey === 'consequent') return;
  if (isCast(parent.path)) return search.add(parent, keys);
  if (path.key === 'callee' || is(parent.path, 'JSXOpeningElement'))
    return followCall(search, parent, carrier);
  if (path.listKey === 'arguments') return followArgument(search, carrier);
  if (path.key === 'object') return followMember(search, parent, carrier);
  if (path.key === 'superClass') return followSubclass(search, parent, keys);
  if (isFunction(parent.path) || is(parent.path, 'ReturnStatement'))
    return followReturn(search, carrier);
  if (search.derivation && isConcatenation(parent.path))
    return isInSentence(path) ? undefined : search.add(parent, undefined);

  switch (parent.path.node.type) {
    case 'VariableDeclarator':
      return search.add(childRef(parent, 'id'), keys);
    case 'AssignmentExpression':
      search.add(parent, keys);
      return search.add(childRef(parent, 'left'), keys);
    case 'AssignmentPattern':
      return search.add(childRef(parent, 'left'), keys);
    case 'ObjectProperty':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
    case 'JSXAttribute':
    case 'TSEnumMember':
      return followDefinition(search, parent, carrier);
    case 'ArrayExpression':
      return followElement(search, parent, carrier);
    case 'SpreadElement':
    case 'JSXSpreadAttribute':
      return followSpread(search, parent, keys);
    case 'ForOfStatement':
      return followLoop(search, childRef(parent, 'left'), keys);
    case 'LogicalExpression':
      return operatorOf(parent.path) === '&&' && path.key === 'left'
        ? undefined
        : search.add(parent, keys);
    case 'ConditionalExpression':
    case 'SequenceExpression':
    case 'AwaitExpression':
      return search.add(parent, keys);
    case 'YieldExpression':
      // A saga's runner gives it back; any other consumer keeps it.
      if (!scriptOf(path).file.text.includes('saga')) search.lose(parent.path, keys);
      return search.add(parent, keys);
    case 'ExportSpecifier':
      return followExport(search, path, specifierName(parent.path, 'exported') ?? '', keys);
    case 'ExportDefaultDeclaration':
      return followExport(search, path, 'default', keys);
    case 'TSExportAssignment':
      return followExport(search, path, WHOLE_MODULE, keys);
    case 'ExpressionStatement':
      return scriptOf(path).file.kind === 'json'
        ? followExport(search, path, WHOLE_MODULE, keys)
        : undefined;
    case 'ExportNamedDeclaration':
      return;
    default:
      if (!onlyLooks(parent.path)) search.lose(path, keys);
  }
}

function onlyLooks(parent: NodePath): boolean {
  if (is(parentOf(parent), 'TaggedTemplateExpression')) return false;
  return ONLY_LOOKS.has(parent.type) || parent.isA('TypeScript') || parent.isA('Flow');
}

/** What a function, a class or a literal goes by in other code: its name, and `this`. */
function followOwnNames(search: ForwardSearch, { at, keys }: Carrier): void {
  const { path } = at;
  const declaration = is(path, 'TSEnumBody') ? parentOf(path) : path;
  const isNamed = isFunction(path) || isClass(path) || declaration !== path;
  const id = isNamed ? optionalChild(declaration, 'id') : undefined;
  if (id) search.add(ref(id, at.frame), keys);
  if (keys?.key === INSTANCE && keys.value === path) {
    followSelf(search, path, 'instance', keys.inner);
    // A decorator can hand an instance to a template, or to anything else.
    const decorators = children(path, 'decorators').map(sourceOf);
    if (decorators.some((source) => !/^@\w*Inject/i.test(source)))
      search.expose(path, namedSteps(keys).at(-1)?.key);
  } else if (keys && isClass(path)) followSelf(search, path, 'class', keys);
  else if (
    is(path, 'ObjectExpression') &&
    (isMarkup(scriptOf(path).file) || sourceOf(path).includes('this'))
  )
    followSelf(search, path, 'object', keys);
}

/** The carrier is the value of a property, a field, a method or an attribute. */
function followDefinition(search: ForwardSearch, definition: Ref, { at, keys }: Carrier): void {
  const holder = ref(parentOf(definition.path), at.frame);
  const isRead = isGetter(definition.path) && keys?.key === RESULT;
  const names = namesOf(search.flow, definition);
  for (const key of names.length > 0 ? names : [ANY_ELEMENT]) {
    const inner = isRead ? { ...keys, key } : { key, value: at.path, inner: keys };
    if (!is(holder.path, 'ClassBody')) search.addContainer(holder, inner);
    else {
      const kind = isStatic(definition.path) ? 'class' : 'instance';
      storeIn(search, { kind, at: ref(parentOf(holder.path), at.frame) }, inner);
    }
  }
}

function followElement(search: ForwardSearch, list: Ref, { at, keys }: Carrier): void {
  const call = parentOf(list.path);
  const elements = children(list.path, 'elements');
  // A React hook only compares its dependencies.
  if (
    list.path.key === 1 &&
    /^use[A-Z]/.test(calleeName(call) ?? '') &&
    children(call, 'arguments')[0]?.isFunction()
  )
    return;
  // AngularJS's `['dependency', function (dependency) {}]` stands for its last element.
  const isAnnotation =
    /^(?:service|factory|provider|controller|directive|filter|decorator|config|run|invoke|push)$/.test(
      calleeName(call) ?? '',
    ) && elements.every((element) => element === at.path || stringOf(element) !== undefined);
  if (isAnnotation && !keys && !search.derivation)
    search.sightings.push({
      kind: 'handoff',
      call: callAt(ref(call)),
      argument: Number(list.path.key),
    });

  const key = elements.some(isSpread) ? ANY_ELEMENT : String(at.path.key);
  search.addContainer(list, { key, value: at.path, inner: keys });
}

function followSpread(search: ForwardSearch, spread: Ref, keys: AccessPath | undefined): void {
  const shifted = keys && isElement(keys) ? { ...keys, key: ANY_ELEMENT } : keys;
  if (spread.path.listKey === 'arguments')
    return followArgument(search, { at: spread, keys: shifted, bound: [] });
  search.add(ref(parentOf(spread.path), spread.frame), shifted);
}

function followLoop(search: ForwardSearch, left: Ref, keys: AccessPath | undefined): void {
  const [declarator] = childRefs(left, 'declarations');
  if (!keys || isElement(keys))
    search.add(declarator ? childRef(declarator, 'id') : left, keys?.inner);
}

/** A value that entered by one call returns to that call alone. */
function followReturn(search: ForwardSearch, { at, keys }: Carrier): void {
  const fn = enclosingFunction(at.path);
  if (!fn) return search.lose(at.path, keys);
  const run = frameOf(fn, at.frame);
  if (run) search.add(run.call.site, keys);
  else search.addContainer(ref(fn, at.frame), { key: RESULT, value: at.path, inner: keys });
}

function followSubclass(search: ForwardSearch, subclass: Ref, keys: AccessPath | undefined): void {
  const constructor = keys ? undefined : constructorOf(subclass.path);
  if (!constructor)
    return search.add(subclass, keys?.key === INSTANCE ? { ...keys, value: subclass.path } : keys);
  for (const call of superCallsIn(constructor))
    search.sightings.push({ kind: 'call', call: callAt(ref(call)) });
}

/** A URL or a key that follows words is part of a message, and no longer what it was. */
function isInSentence(operand: NodePath): boolean {
  const { file } = scriptOf(operand);
  return /[a-z]{2}:? (?:\$\{|['"] ?\+ ?)$/i.test(
    file.text.slice(startOf(parentOf(operand)), startOf(operand)),
  );
}
