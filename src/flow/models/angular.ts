import type { NodePath } from '../../ast/path.js';
import { scriptOf } from '../../project/script.js';
import {
  assignedValue,
  calleeName,
  child,
  children,
  descendants,
  is,
  isClass,
  keyOf,
  nameOf,
  parentOf,
  sourceOf,
  stringOf,
} from '../../syntax/nodes.js';
import { findIn } from '../../syntax/script-index.js';
import { budget } from '../budget.js';
import { instanceOf, parameterName } from '../classes.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import { callableOf } from '../parameters.js';
import { callAt, ref, type Ref } from '../ref.js';
import { external, step, type Origin } from '../values.js';
import { mentions } from './shared.js';

const REGISTRATIONS = ['service', 'factory', 'value', 'constant'];
const INJECTS_ARGUMENT =
  /^(?:service|factory|provider|controller|directive|filter|decorator|config|run|invoke|push)$/;
const INJECTS_PROPERTY = /^(?:controller|\$get|tokenGetter|onEnter|unauthenticatedRedirector)$/;

/** AngularJS injects by name; Angular's `inject()` by class. Constructors go by their types. */
export const angular: Model = {
  parameter(flow, fn, index) {
    const name = injectedName(flow, fn.path, index);
    return name === undefined ? undefined : service(flow, name);
  },

  recipients(flow, call, keys) {
    // A class among Angular's providers goes to whatever names it.
    if (call.is(/^\[@angular\//))
      return keys.includes('providers') && !keys.some((key) => /^use[A-Z]/.test(key))
        ? []
        : undefined;
    const [name] =
      REGISTRATIONS.includes(call.name) && usesAngularJs(flow) ? flow.strings(call.args[0]) : [];
    const isWidelyUsed =
      keys.length > 1 && flow.app.search(name ?? '').length > budget('importers');
    return name === undefined || isWidelyUsed ? undefined : injectionsOf(flow, name);
  },

  call(flow, call) {
    const [first] = call.args;
    if (!first) return undefined;
    if (call.is(/^@\$injector\.get$/))
      return flow.strings(first).flatMap((name) => service(flow, name));
    if (!call.is(/^\[@angular\/core\]\.(?:inject|Injector\(\)\.get)$/)) return undefined;
    return flow.values(first).flatMap(instanceOf);
  },
};

/** The name of the service that AngularJS passes as a parameter, if the function is injected. */
function injectedName(flow: Flow, fn: NodePath, index: number): string | undefined {
  const parameter = children(fn, 'params')[index];
  if (!parameter || !usesAngularJs(flow)) return undefined;
  const callable = callableOf(fn);
  const annotation = annotationOf(callable);
  if (annotation) return stringOf(children(annotation, 'elements')[index]);
  return isInjected(flow, callable) ? nameOf(parameterName(parameter)) : undefined;
}

const usesAngularJs = mentions('angular', /angular\s*\.module\s*\(/);

/** The array that lists a function's dependencies: around it, or as its `$inject`. */
export function annotationOf(callable: NodePath): NodePath | undefined {
  const script = scriptOf(callable);
  const name = nameOf(child(callable, 'id')) ?? nameOf(child(parentOf(callable), 'id'));
  const references =
    name === undefined ? [] : (parentOf(callable).scope.getBinding(name)?.referencePaths ?? []);
  const inline = [callable, ...references]
    .map(parentOf)
    .find(
      (array) =>
        is(array, 'ArrayExpression') && stringOf(children(array, 'elements')[0]) !== undefined,
    );
  const assigned = findIn(script, 'write', '$inject').find((member) =>
    references.includes(child(member, 'object')),
  );
  const declared = findIn(script, 'definition', '$inject').find(
    (member) => parentOf(parentOf(member)) === callable,
  );
  const list = assigned ? assignedValue(assigned) : declared && child(declared, 'value');
  return inline ?? (is(list, 'ArrayExpression') ? list : undefined);
}

function isInjected(flow: Flow, callable: NodePath): boolean {
  // The search for uses is costly, and where a method, a result or a callback stands says enough.
  if (callable.key === 'body' || is(parentOf(callable), 'ReturnStatement')) return false;
  if (callable.isA('Method') && !INJECTS_PROPERTY.test(keyOf(callable) ?? '')) return false;
  if (
    callable.listKey === 'arguments' &&
    !INJECTS_ARGUMENT.test(calleeName(parentOf(callable)) ?? '') &&
    !sourceOf(callable).includes('ngInject')
  )
    return false;
  const uses = flow.liveUses(callable);
  if (uses.some(({ kind }) => kind === 'call')) return false;
  if (isClass(callable) || /^[^{]*\{\s*['"]ngInject/.test(sourceOf(callable))) return true;
  return uses.some((use) => {
    if (use.kind === 'handoff')
      return (
        use.option === undefined && INJECTS_ARGUMENT.test(calleeName(use.call.site.path) ?? '')
      );
    if (use.kind !== 'holder') return false;
    const holder = is(parentOf(use.path), 'ObjectProperty') ? parentOf(use.path) : use.path;
    return INJECTS_PROPERTY.test(keyOf(holder) ?? '');
  });
}

function service(flow: Flow, name: string): Origin[] {
  const registration = `\\(\\s*['"\`]${RegExp.escape(name)}['"\`]\\s*,`;
  const provided = flow.names
    .parseAll(flow.names.filesWhere(name, registration))
    .flatMap((script) => REGISTRATIONS.flatMap((method) => findIn(script, 'call', method)))
    .flatMap((path): Origin[] => {
      const [key, definition] = callAt(ref(path)).args;
      if (!definition || stringOf(key?.path) !== name) return [];
      const method = calleeName(path);
      if (method === 'value' || method === 'constant') return [step('library', definition)];
      const recipe = withoutAnnotation(definition);
      const instances = method === 'service' ? flow.values(recipe).flatMap(instanceOf) : [];
      return [...instances, ...flow.results(recipe)];
    });
  return provided.length > 0 ? provided : [external(`@${name}`)];
}

/** The function of `['dependency', function (dependency) {}]`. */
export function withoutAnnotation(definition: Ref): Ref {
  const last =
    is(definition.path, 'ArrayExpression') && children(definition.path, 'elements').at(-1);
  return last ? ref(last, definition.frame) : definition;
}

/** The parameters, and the calls of `$injector.get`, that may get a service. */
function injectionsOf(flow: Flow, name: string): NodePath[] {
  const inList = `[(,'"]\\s*${RegExp.escape(name)}\\s*[,)'"]`;
  return flow.names.parseAll(flow.names.filesWhere(name, inList)).flatMap((script) => {
    const isQuoted = new RegExp(`['"]${RegExp.escape(name)}['"]\\s*[,\\]]`).test(script.file.text);
    const mayGetIt = (parameter: NodePath): boolean => {
      const annotation = isQuoted ? annotationOf(callableOf(parentOf(parameter))) : undefined;
      const listed = annotation && children(annotation, 'elements')[Number(parameter.key)];
      return (stringOf(listed) ?? nameOf(parameterName(parameter))) === name;
    };
    return [
      ...descendants(script.program).filter(
        (path) => path.listKey === 'params' && parentOf(path).isFunction() && mayGetIt(path),
      ),
      ...findIn(script, 'call', 'get').filter(
        (call) => stringOf(children(call, 'arguments')[0]) === name,
      ),
    ];
  });
}
