import type { NodePath } from '../../ast/path.js';
import { calledFunctions } from '../../flow/calls.js';
import type { Flow } from '../../flow/flow.js';
import { ref } from '../../flow/ref.js';
import { isStep } from '../../flow/values.js';
import { unique } from '../../project/collections.js';
import { scriptOf } from '../../project/script.js';
import type { Script } from '../../project/types.js';
import {
  child,
  children,
  descendants,
  enclosingFunction,
  endOf,
  is,
  isCall,
  isMember,
  keyOf,
  keyPathOf,
  nameOf,
  optionalChild,
  parentOf,
  receiverOf,
  sourceOf,
  startOf,
  stringOf,
} from '../../syntax/nodes.js';
import { findIn, specifierName } from '../../syntax/script-index.js';
import { rewritten, type Draft } from './draft.js';
import { insertStatement } from './insert.js';
import { quoted } from './print.js';
import { indentAt, newlineAt, startsLine } from './style.js';

export function annotatedType(path: NodePath, key: string): NodePath | undefined {
  const annotation = optionalChild(path, key);
  return annotation && child(annotation, 'typeAnnotation');
}

/**
 * Declares `sibling` beside the key that `keyed` reads, in the types that annotate the object on
 * its way. An optional member leaves the app's other values of that type valid. Returns whether
 * any type gained one.
 */
export function declareSibling(
  flow: Flow,
  draft: Draft,
  keyed: NodePath,
  sibling: string,
  isOptional = true,
): boolean {
  const key = keyOf(keyed) ?? '';
  const object = isMember(keyed) ? child(keyed, 'object') : parentOf(keyed);
  const types = typesReached(flow, annotationsOnWay(flow, object));
  const picked = types.filter((type) => type.findParent((outer) => /^Pick</.test(sourceOf(outer))));
  addToUnions(draft, picked, key, sibling);

  // `declare module 'express-session'` adds to a type that the app never names.
  const augmented = scriptOf(keyed).isTypeScript
    ? flow.names
        .find('type', key)
        .filter((member) => member.findParent((outer) => is(outer, 'TSModuleDeclaration')))
    : [];
  return addMembers(draft, [...types, ...augmented], key, sibling, isOptional);
}

function addMembers(
  draft: Draft,
  types: readonly NodePath[],
  key: string,
  sibling: string,
  isOptional: boolean,
): boolean {
  const lacking = unique(types).filter(
    (member) =>
      is(member, 'TSPropertySignature', 'ObjectTypeProperty') &&
      keyOf(member) === key &&
      !children(parentOf(member), member.listKey ?? '')
        .map(keyOf)
        .includes(sibling),
  );
  for (const member of lacking) {
    const needsMark = isOptional && !('optional' in member.node && member.node.optional);
    const copy = rewritten(member, [
      [keyPathOf(member) ?? member, sibling + (needsMark ? '?' : '')],
    ]);
    // In Flow a member's range leaves out its separator.
    const gap = startsLine(member) ? newlineAt(member) + indentAt(member) : ' ';
    if (is(member, 'ObjectTypeProperty')) draft.insert(member, startOf(member), `${copy},${gap}`);
    else insertStatement(draft, member, copy);
  }
  return lacking.length > 0;
}

/** Lets a function whose parameter is a union of keys, or a store such as `new Conf<Schema>()`, take one more. */
export function declareKey(
  flow: Flow,
  draft: Draft,
  call: NodePath,
  key: string,
  sibling: string,
): void {
  const parameters = (isCall(call) ? calledFunctions(flow, ref(call)) : []).flatMap((fn) =>
    children(fn, 'params'),
  );
  const annotations = parameters.flatMap((one) => optionalChild(one, 'typeAnnotation') ?? []);
  addToUnions(draft, typesReached(flow, annotations), key, sibling);

  const store = scriptOf(call).isTypeScript ? receiverOf(call) : undefined;
  const schemas = (store ? libraryCallsBehind(flow, store) : []).flatMap(
    (made) => optionalChild(made, 'typeArguments') ?? [],
  );
  addMembers(draft, typesReached(flow, schemas), key, sibling, true);
}

function addToUnions(draft: Draft, types: readonly NodePath[], key: string, sibling: string): void {
  for (const type of types.filter((one) => is(one, 'TSLiteralType'))) {
    if (stringOf(child(type, 'literal')) === key && !sourceOf(parentOf(type)).includes(sibling))
      draft.insert(type, endOf(type), ` | ${quoted(sibling, type)}`);
  }
}

function annotationsOnWay(flow: Flow, object: NodePath): NodePath[] {
  const { isTypeScript, file } = scriptOf(object);
  if (!isTypeScript && !file.text.includes('@flow')) return [];
  const places = new Set([object]);
  const annotated: NodePath[] = [];
  for (const path of places) {
    // What a function returns says nothing of its parameter.
    annotated.push(path, ...(path.listKey === 'params' ? [] : [parentOf(path)]));
    if (isMember(path)) {
      places.add(child(path, 'object'));
      if (is(child(path, 'object'), 'ThisExpression'))
        annotated.push(...findIn(scriptOf(path), 'definition', keyOf(path) ?? ''));
    }
    for (const { via, from } of flow.origins(ref(path)).filter(isStep)) {
      places.add(from.path);
      if (via === 'return') annotated.push(enclosingFunction(from.path) ?? from.path);
    }
  }
  // `axios.post<Tokens>(…)` types what a library gives.
  annotated.push(...libraryCallsBehind(flow, object));
  return annotated.flatMap((path) =>
    ['typeAnnotation', 'returnType', 'typeParameters', 'typeArguments'].flatMap(
      (key) => optionalChild(path, key) ?? [],
    ),
  );
}

function libraryCallsBehind(flow: Flow, value: NodePath): NodePath[] {
  return flow.externals(ref(value)).flatMap(({ calls }) => calls.map(({ site }) => site.path));
}

/** Every node of these annotations, and of the app's own types that they name. */
function typesReached(flow: Flow, annotations: readonly NodePath[]): NodePath[] {
  const reached = new Set(annotations.flatMap((one) => descendants(one)));
  for (const path of reached) {
    const isName = is(
      parentOf(path),
      'TSTypeReference',
      'TSInterfaceHeritage',
      'TSClassImplements',
      'GenericTypeAnnotation',
    );
    const name = isName ? nameOf(path) : undefined;
    for (const declaration of name ? declarationsOf(flow, scriptOf(path), name) : [])
      for (const inner of descendants(declaration)) reached.add(inner);
  }
  return [...reached];
}

function declarationsOf(
  flow: Flow,
  script: Script,
  name: string,
  seen: readonly Script[] = [],
): NodePath[] {
  if (seen.includes(script)) return [];
  const inModule = (statement: NodePath, exported = name): NodePath[] => {
    const file = flow.app.resolve(stringOf(optionalChild(statement, 'source')) ?? '', script.file);
    const other = file && flow.app.parse(file);
    return other ? declarationsOf(flow, other, exported, [...seen, script]) : [];
  };
  return descendants(script.program).flatMap((path) => {
    if (is(path, 'TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'TypeAlias'))
      return nameOf(child(path, 'id')) === name ? path : [];
    if (is(path, 'ImportSpecifier') && specifierName(path, 'local') === name)
      return inModule(parentOf(path), specifierName(path, 'imported'));
    if (is(path, 'ExportSpecifier') && specifierName(path, 'exported') === name)
      return inModule(parentOf(path), specifierName(path, 'local'));
    return is(path, 'ExportAllDeclaration') ? inModule(path) : [];
  });
}
