import type { NodePath } from '../../ast/path.js';
import { memoize } from '../../project/memo.js';
import { scriptOf } from '../../project/script.js';
import {
  calleeName,
  child,
  children,
  contains,
  definedName,
  descendants,
  entryOf,
  is,
  isCall,
  isClass,
  isMember,
  keyOf,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../syntax/nodes.js';
import { findIn, type Role } from '../../syntax/script-index.js';
import { classMembers, isClassLiteral } from '../classes.js';
import type { Flow } from '../flow.js';
import { holdersOf, type Use } from '../forward/uses.js';
import type { Model } from '../model.js';
import { callAt, calleeRef, ref, type Ref } from '../ref.js';
import {
  extend,
  external,
  isCallable,
  isExternal,
  step,
  UNSEEN_PROPS,
  type External,
  type Origin,
  type Value,
} from '../values.js';
import { connectedProps } from './redux.js';
import { handedOn, orOpaque, updatesBy, valueOrResult } from './shared.js';

const REACT = '(?:\\[p?react\\]|React)';
const USE_MEMO = new RegExp(`^${REACT}\\.useMemo$`);
const USE_STORE = new RegExp(`^${REACT}\\.useSyncExternalStore$`);
const USE_CONTEXT = new RegExp(`^${REACT}\\.(?:useContext|use)$`);
const PROVIDER = new RegExp(`^${REACT}\\.createContext\\(\\)(?:\\.Provider)?$`);
const USE_STATE = new RegExp(`^${REACT}\\.useState\\(\\)$`);
const CREATE_CLASS = new RegExp(`^(?:${REACT}\\.createClass|\\[create-react-class\\])$`);

/** Wrappers whose result stands for the component or function that they are given. */
const WRAPPER = /^(?:memo|cache|forwardRef|useCallback|observer|hot|injectIntl|with[A-Z]\w*)$/;
const CURRIED_WRAPPER =
  /^\[[^\]]+\](?:\.(?:connect|compose|reduxForm|inject|graphql|translate|hot|with[A-Z]\w*))?\(\)$/;
const GETS_PROPS =
  /^(?:UNSAFE_)?(?:componentWill(?:ReceiveProps|Update)|componentDidUpdate|shouldComponentUpdate|getDerivedStateFromProps)$/;
const MAY_RENDER = /\/>|<\/|createElement|setState/;

export const react: Model = {
  call(flow, call) {
    const [first, second] = call.args;
    if (!first) return undefined;
    if (call.is(USE_STORE)) return flow.results(second);
    if (call.is(USE_MEMO)) return flow.results(first);
    if (call.is(USE_CONTEXT)) return provided(flow, first);
    if (call.is(CREATE_CLASS)) return [step('operand', first)];
    const wraps = WRAPPER.test(call.name) || call.is(CURRIED_WRAPPER);
    return wraps && flow.values(first).some(isCallable) ? [step('operand', first)] : undefined;
  },

  recipients(flow, { site }) {
    const tag = is(site.path, 'JSXOpeningElement') ? calleeRef(site) : undefined;
    const [creation] = flow.externals(tag, PROVIDER)[0]?.calls ?? [];
    const users = creation && holdersOf(flow, creation.site.path).map(parentOf);
    if (!users || flow.escapes(creation.site.path).some((escape) => !users.includes(escape)))
      return undefined;
    const hasOtherReaders = users.some((user) =>
      /^(?:Consumer|contextType)$/.test(keyOf(user) ?? definedName(user)),
    );
    return hasOtherReaders ? undefined : users.filter(isCall);
  },

  parameter(flow, { path }, index) {
    if (index > 0) return undefined;
    const context = consumedContext(path);
    if (context) return provided(flow, ref(context));
    if (is(path, 'ClassMethod'))
      return methodGetsProps(path) ? propsOf(flow, parentOf(parentOf(path))) : undefined;
    return isFunctionComponent(path) ? propsOf(flow, path) : undefined;
  },

  member(flow, object, name) {
    if (isExternal(object))
      return name === '0' ? hookState(flow, object) : wrapperProp(object, name);
    const component = /^(?:props|state|context)$/.test(name) ? componentOf(object) : undefined;
    if (!component) return undefined;
    if (name === 'context') return contextOf(flow, component);
    return name === 'props'
      ? [...propsOf(flow, component), ...defaultProps(flow, component)]
      : stateOf(flow, component);
  },
};

const renders = memoize(
  (definition: NodePath): boolean =>
    MAY_RENDER.test(sourceOf(definition)) &&
    descendants(definition).some(
      (path) =>
        is(path, 'JSXElement', 'JSXFragment') ||
        /^(?:createElement|setState)$/.test(calleeName(path) ?? ''),
    ),
  new WeakMap(),
);

/** The class, or the object given to `createClass`, that `this` is in a component. */
function componentOf(self: Value): NodePath | undefined {
  if (self.kind === 'instance')
    return isClass(self.at.path) && renders(self.at.path) ? self.at.path : undefined;
  return self.kind === 'object' && isClassLiteral(self.at.path) ? self.at.path : undefined;
}

function methodGetsProps(method: NodePath): boolean {
  const name = keyOf(method) ?? '';
  return name === 'constructor' ? renders(parentOf(parentOf(method))) : GETS_PROPS.test(name);
}

/** `renderRow(row)` and the callback of `rows.map` render too, but take no props. */
function isFunctionComponent(fn: NodePath): boolean {
  const holder = parentOf(fn);
  const isCallback = fn.listKey === 'arguments' && !WRAPPER.test(calleeName(holder) ?? '');

  const isMethod = isClassLiteral(parentOf(entryOf(fn)));
  return !isCallback && !isMethod && !/^_?render[A-Z]/.test(definedName(fn)) && renders(fn);
}

function propsOf(flow: Flow, component: NodePath): Origin[] {
  return [...flow.liveUses(component).flatMap((use) => propsGivenAt(flow, use)), UNSEEN_PROPS];
}

function defaultProps(flow: Flow, component: NodePath): Origin[] {
  return isClassLiteral(component)
    ? flow.propertyRefs(ref(component), 'getDefaultProps').flatMap((getter) => flow.results(getter))
    : [];
}

function propsGivenAt(flow: Flow, use: Use): Origin[] {
  if (use.kind === 'call') return use.call.args.slice(0, 1).map(handedOn);
  if (use.kind !== 'handoff') return [];
  const { site, args } = use.call;
  const isElement = calleeName(site.path) === 'createElement';
  if (isElement) return args.slice(1, 2).map(handedOn);
  const wrappers = flow.externals(calleeRef(site), /^\[[^\]]+\]\.with[A-Z]\w*$/);
  return [...connectedProps(flow, site), ...wrappers.map((wrapper) => extend(wrapper, '<props>'))];
}

/** By convention, a package's `withThing` passes as `thing` what its `useThing()` returns. */
function wrapperProp({ root, accesses }: External, name: string): Origin[] | undefined {
  if (accesses[1]?.label !== '<props>') return undefined;
  const thing = accesses[0]?.label.slice('.with'.length) ?? '';
  const hook = extend(external(root), `.use${thing}`);
  return thing.toLowerCase() === name.toLowerCase() && isExternal(hook) ? [extend(hook, '()')] : [];
}

function stateOf(flow: Flow, component: NodePath): Origin[] {
  const find = (role: Role, name: string): NodePath[] =>
    findIn(scriptOf(component), role, name).filter((path) => contains(component, path));
  const states = [
    ...find('write', 'state').map((target) => optionalChild(parentOf(target), 'right')),
    fieldValue(component, 'state'),
    ...find('definition', 'getInitialState').map(
      (member) => optionalChild(member, 'value') ?? member,
    ),
    ...find('call', 'setState').map((call) => children(call, 'arguments')[0]),
  ];
  return states.flatMap((state) => (state ? valueOrResult(flow, ref(state)) : []));
}

function fieldValue(definition: NodePath, name: string): NodePath | undefined {
  const field = classMembers(definition).find((member) => keyOf(member) === name);
  return field && optionalChild(field, 'value');
}

function hookState(flow: Flow, { signature, calls: [hook] }: External): Origin[] | undefined {
  if (!hook || !USE_STATE.test(signature)) return undefined;
  const setter = stateSetter(hook.site.path);
  return [
    ...hook.args.slice(0, 1).flatMap((initial) => valueOrResult(flow, initial)),
    ...(setter ? updatesBy(flow, ref(setter, hook.site.frame)) : []),
  ];
}

/** `setX` of `const [x, setX] = useState()`. */
function stateSetter(call: NodePath): NodePath | undefined {
  const pattern = call.key === 'init' ? child(parentOf(call), 'id') : undefined;
  return pattern && children(pattern, 'elements')[1];
}

function contextOf(flow: Flow, component: NodePath): Origin[] | undefined {
  const context = fieldValue(component, 'contextType');
  return context && provided(flow, ref(context));
}

/** `Context`, for the function in `<Context.Consumer>{fn}</Context.Consumer>`. */
function consumedContext(fn: NodePath): NodePath | undefined {
  const element = parentOf(parentOf(fn));
  if (!is(element, 'JSXElement')) return undefined;
  const tag = child(child(element, 'openingElement'), 'name');
  return keyOf(tag) === 'Consumer' ? child(tag, 'object') : undefined;
}

/** What the providers of a context give, and its default. */
function provided(flow: Flow, context: Ref): Origin[] {
  const creations = flow.externals(context).flatMap(({ calls }) => calls.slice(0, 1));
  const values = creations
    .flatMap(({ site }) => flow.liveUses(site.path))
    .flatMap((use) => (use.kind === 'holder' ? providerProps(use.path) : []))
    .flatMap((props) => flow.propertyRefs(props, 'value'));
  const defaults = values.length > 0 ? creations.flatMap(({ args }) => args.slice(0, 1)) : [];
  return orOpaque([...values, ...defaults].map(handedOn));
}

/** The props of `<Context.Provider>`, of React 19's `<Context>`, or of their `createElement`. */
function providerProps(context: NodePath): Ref[] {
  const member = parentOf(context);
  const tag = isMember(member) && keyOf(member) === 'Provider' ? member : context;
  const element = ref(parentOf(tag));
  if (is(element.path, 'JSXOpeningElement')) return [element];
  return calleeName(element.path) === 'createElement' ? callAt(element).args.slice(1, 2) : [];
}
