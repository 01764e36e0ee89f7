import type { NodePath } from '@babel/traverse';
import { scriptOf } from '../../project/script.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import { findIn } from '../name-index.js';
import { argumentsPassedTo } from '../parameters.js';
import { callAt, receiverRef, ref, type Ref } from '../ref.js';
import {
  calleeName,
  child,
  children,
  contains,
  descendants,
  is,
  isClass,
  keyOf,
  parentOf,
} from '../syntax.js';
import {
  identity,
  isCallable,
  OPAQUE,
  step,
  UNSEEN_PROPS,
  type External,
  type Origin,
  type Value,
} from '../values.js';
import { connectedProps } from './redux.js';

const REACT = '(?:\\[p?react\\]|React)';
const hook = (names: string): RegExp => new RegExp(`^${REACT}\\.(?:${names})$`);

/** Wrappers whose result stands for the component or function that they are given. */
const WRAPPER = /^(?:memo|forwardRef|useCallback|observer|hot|injectIntl|with[A-Z]\w*)$/;
const CURRIED_WRAPPER =
  /^\[[^\]]+\](?:\.(?:connect|compose|reduxForm|inject|graphql|translate|hot|with[A-Z]\w*))?\(\)$/;
const GETS_PROPS =
  /^(?:UNSAFE_)?(?:componentWill(?:ReceiveProps|Update)|componentDidUpdate|shouldComponentUpdate|getDerivedStateFromProps)$/;
const USE_STATE = new RegExp(`^${REACT}\\.useState\\(\\)$`);
const USE_REF = new RegExp(`^${REACT}\\.useRef\\(\\)$`);

export const react: Model = {
  call(flow, call) {
    const [first] = call.args;
    if (!first) return undefined;
    if (call.is(hook('useMemo'))) return flow.results(first);
    if (call.is(hook('useContext|use'))) return provided(flow, first);
    if (call.is(hook('createClass')) || call.is(/^\[create-react-class\]$/))
      return [step('operand', first)];
    const wraps = WRAPPER.test(call.name) || call.is(CURRIED_WRAPPER);
    return wraps && flow.values(first).some(isCallable) ? [step('operand', first)] : undefined;
  },

  parameter(flow, fn, index) {
    const lifecycle =
      index === 0 && is(fn.path, 'ClassMethod') && GETS_PROPS.test(keyOf(fn.path) ?? '');
    if (lifecycle) return propsOf(flow, fn.path);
    return index === 0 && isComponent(flow, fn.path) ? propsOf(flow, fn.path) : undefined;
  },

  member(flow, object, name) {
    if (object.kind === 'external') return hookMember(flow, object, name);
    if (object.kind !== 'instance' || !isClass(object.at.path) || !rendersJsx(object.at.path))
      return undefined;
    if (name === 'props') return propsOf(flow, object.at.path);
    return name === 'state' ? stateOf(flow, object.at.path) : undefined;
  },
};

function rendersJsx(definition: NodePath): boolean {
  return descendants(definition).some(
    (path) =>
      is(path, 'JSXElement', 'JSXFragment') ||
      /^(?:createElement|setState)$/.test(calleeName(path) ?? ''),
  );
}

function isComponent(flow: Flow, fn: NodePath): boolean {
  if (is(fn, 'ClassMethod'))
    return (
      fn.node.type === 'ClassMethod' && fn.node.kind === 'constructor' && rendersJsx(parentOf(fn))
    );
  if (
    !rendersJsx(fn) ||
    (fn.listKey === 'arguments' && !WRAPPER.test(calleeName(parentOf(fn)) ?? ''))
  )
    return false;
  return flow.callers(fn).every(({ site }) => is(site.path, 'JSXOpeningElement'));
}

function propsOf(flow: Flow, definition: NodePath): Origin[] {
  const component = is(definition, 'ClassMethod') ? parentOf(parentOf(definition)) : definition;
  const given = flow.liveUses(component).flatMap((use): Origin[] => {
    if (use.kind === 'call')
      return use.call.args.slice(0, 1).map((props) => step('library', props));
    if (use.kind !== 'handoff') return [];
    const [, props] = use.call.args;
    if (props && calleeName(use.call.site.path) === 'createElement')
      return [step('library', props)];
    return connectedProps(flow, use.call.site);
  });
  return [...given, UNSEEN_PROPS];
}

function stateOf(flow: Flow, component: NodePath): Origin[] {
  const inComponent = (role: 'write' | 'definition' | 'call', name: string): NodePath[] =>
    findIn(scriptOf(component), role, name).filter((path) => contains(component, path));
  const initial = [
    ...inComponent('write', 'state').map((target) => child(parentOf(target), 'right')),
    ...inComponent('definition', 'state')
      .filter((path) => is(path, 'ClassProperty'))
      .map((field) => child(field, 'value')),
  ].filter(({ node }) => node);
  const updates = inComponent('call', 'setState').flatMap((call) =>
    callAt(ref(call)).args.slice(0, 1),
  );
  return [...initial.map((path) => ref(path)), ...updates].flatMap((state) =>
    valueOrResult(flow, state),
  );
}

function valueOrResult(flow: Flow, given: Ref): Origin[] {
  return flow.values(given).some(isCallable) ? flow.results(given) : [step('library', given)];
}

function hookMember(flow: Flow, result: External, name: string): Origin[] | undefined {
  const [call] = result.calls;
  if (!call) return undefined;
  const initial = call.args.slice(0, 1).flatMap((given) => valueOrResult(flow, given));
  if (name === 'current' && USE_REF.test(result.signature)) {
    const assigned = findIn(scriptOf(call.site.path), 'write', name)
      .filter((target) =>
        flow
          .values(ref(child(target, 'object')))
          .some((value) => identity(value) === identity(result)),
      )
      .map((target) => step('library', ref(child(parentOf(target), 'right'))));
    return [...initial, ...assigned];
  }
  if (name !== '0' || !USE_STATE.test(result.signature)) return undefined;
  const setter = stateSetter(call.site.path);
  const updates = setter ? argumentsPassedTo(flow, setter, 0, call.site.frame) : [];
  return [
    ...initial,
    ...updates.flatMap((origin) =>
      origin.kind === 'step' ? valueOrResult(flow, origin.from) : [origin],
    ),
  ];
}

/** `setX` of `const [x, setX] = useState()`. */
export function stateSetter(call: NodePath): NodePath | undefined {
  const pattern = call.key === 'init' ? child(parentOf(call), 'id') : undefined;
  return pattern && children(pattern, 'elements')[1];
}

/** What the providers of a context give. */
function provided(flow: Flow, context: Ref): Origin[] {
  const contexts = flow.values(context).map(identity);
  const isContext = (value: Value): boolean => contexts.includes(identity(value));
  const given = flow.names
    .find('read', 'Provider')
    .filter(
      (member) =>
        is(member, 'JSXMemberExpression', 'MemberExpression') &&
        flow.values(ref(child(member, 'object'))).some(isContext),
    )
    .flatMap((member) => {
      const use = ref(parentOf(member));
      if (is(use.path, 'JSXClosingElement')) return [];
      const props = is(use.path, 'JSXOpeningElement')
        ? use
        : receiverRef(use) && callAt(use).args[1];
      return props ? flow.propertyRefs(props, 'value') : [];
    });
  return given.length > 0 ? given.map((value) => step('library', value)) : [OPAQUE];
}
