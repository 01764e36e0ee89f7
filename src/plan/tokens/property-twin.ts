import type { NodePath } from '@babel/traverse';
import { ID_TOKEN_MEMBERS, RAW_ID_TOKEN } from '../../auth0/protocol.js';
import { classMembers } from '../../flow/classes.js';
import { findIn } from '../../flow/name-index.js';
import { namesOf } from '../../flow/properties.js';
import { childRef, ref, type Ref } from '../../flow/ref.js';
import {
  child,
  children,
  enclosingFunction,
  is,
  isFunction,
  isMember,
  keyOf,
  keyPathOf,
  nameOf,
  operatorOf,
  optionalChild,
  parentOf,
  sourceOf,
  stringOf,
  unique,
} from '../../flow/syntax.js';
import { identity, isStep, type Step } from '../../flow/values.js';
import { bindingOf } from '../../flow/variables.js';
import type { Route } from '../../trace/routes.js';
import { rewritten, withOwnKey, type Replacement } from '../code/draft.js';
import { insertAfter, insertEffect, insertStatement } from '../code/insert.js';
import { listOf } from '../code/lists.js';
import { freeTwinName, saysAccessToken, twinName } from '../code/names.js';
import { printProperty, quoted } from '../code/print.js';
import { mirrorTypes } from '../code/types.js';
import { tooComplex } from '../refusal.js';
import { covers, holdsManagementToken, type Rewrite } from './context.js';
import { silentDeclarator } from './source-twin.js';
import { functionTwin, secondTwin } from './twin.js';
import { addParameter, exportTwin, returnsTheTwin } from './variable-twin.js';

/** `object.idToken` gives `object.accessToken`. */
export function memberTwin(rewrite: Rewrite, member: Ref): string {
  const key = twinKey(rewrite, childRef(member, 'object'), member);
  return rewritten(member.path, [renamedKey(member.path, key)]);
}

/** The replacement that gives a member access, a property or an attribute another key. */
export function renamedKey(keyed: NodePath, key: string): Replacement {
  const path = keyPathOf(keyed) ?? tooComplex(keyed);
  const isComputed = 'computed' in keyed.node && keyed.node.computed;
  return [path, isComputed || stringOf(path) !== undefined ? quoted(key, path) : key];
}

/** Adds the twin to the pattern that destructures the ID token. */
export function extendPattern(rewrite: Rewrite, value: NodePath, name: string): void {
  const property = parentOf(value);
  const pattern = parentOf(property);
  if (listOf(pattern).items.some((item) => is(item, 'RestElement'))) tooComplex(pattern);
  const key = twinKey(rewrite, ref(pattern), ref(property));
  insertAfter(rewrite.draft, property, key === name ? key : `${key}: ${name}`);
}

/** Makes a pattern pick the twin instead of the ID token, into a variable called `name`. */
export function switchPattern(
  rewrite: Rewrite,
  { at, starts }: Route,
  name: string,
): Replacement[] {
  const property = at.path.findParent((path) => is(path, 'ObjectProperty')) ?? tooComplex(at.path);
  const pattern = ref(parentOf(property), at.frame);
  const [source] = starts.flatMap((token) => (token.kind === 'id' ? token.source : []));
  if (keyOf(property) === RAW_ID_TOKEN && source?.kind === 'sdk') {
    const declarator = parentOf(pattern.path);
    const added = silentDeclarator(rewrite, pattern, source, name);
    if (listOf(pattern.path).items.length === 1) return [[declarator, added]];
    const rest = listOf(pattern.path)
      .items.filter((item) => item !== property)
      .map(sourceOf);
    return [
      [
        declarator,
        `${rewritten(declarator, [[pattern.path, `{ ${rest.join(', ')} }`]])}, ${added}`,
      ],
    ];
  }
  const key = twinKey(rewrite, pattern, ref(property, at.frame));
  const text = key === name ? key : `${key}: ${name}`;
  const isShorthand = property.node.type === 'ObjectProperty' && property.node.shorthand;
  if (isShorthand) return [[at.path, withOwnKey(text)]];
  return at.path.key === 'value'
    ? [[property, text]]
    : [renamedKey(property, key), [at.path, name]];
}

/** The key under which the object holds the twin of one of its properties, added if need be. */
function twinKey(rewrite: Rewrite, object: Ref, keyed: Ref): string {
  const { flow, draft, survey } = rewrite;
  const [key = tooComplex(keyed.path)] = namesOf(flow, keyed);
  const namespace = importSourceOf(object.path);
  const read = isMember(keyed.path) ? keyed : childRef(keyed, 'value');
  const steps = flow.origins(ref(read.path)).filter(isStep);
  if (namespace && steps.every(({ via }) => via !== 'property'))
    return exportTwin(rewrite, namespace, key);

  const route = survey.routes.of(read);
  const isLoginResult = route.starts.some(({ kind }) => kind === 'id');
  const writes = route.from.length === 0 && isLoginResult ? [] : unique(steps.map(writeOf));
  const resultKey = Object.hasOwn(ID_TOKEN_MEMBERS, key) ? ID_TOKEN_MEMBERS[key] : undefined;
  const twin = isLoginResult
    ? (resultKey ?? tooComplex(keyed.path))
    : (writes.map((write) => draft.recall(write)).find(Boolean) ??
      existingKey(rewrite, object, read, key, writes) ??
      freeTwinName(key, (name) => isKeyTaken(rewrite, object, writes, name)));

  const fresh = writes.filter((write) => draft.recall(write) === undefined);
  for (const write of fresh) draft.remember(write, twin);
  const mirrored = fresh.filter((write) => !hasSibling(rewrite, write, twin));
  for (const write of mirrored) mirrorWrite(rewrite, write, twin);
  if (mirrored.length > 0) mirrorDeletes(rewrite, object, key, twin);
  mirrorTypes(flow, draft, keyed.path, key, twin, mirrored);
  return twin;
}

/** The source of the `import * as object` or `require` that an object is. */
function importSourceOf(object: NodePath): NodePath | undefined {
  const declared = bindingOf(object)?.path;
  return declared && is(declared, 'ImportNamespaceSpecifier')
    ? child(parentOf(declared), 'source')
    : undefined;
}

/** The property, attribute, field, method or assignment that a step comes from. */
function writeOf({ via, from: { path } }: Step): NodePath {
  if (via === 'return') return enclosingFunction(path) ?? path;
  if (via !== 'property') return tooComplex(path);
  return is(path, 'ClassMethod', 'ObjectMethod')
    ? path
    : parentOf(is(parentOf(path), 'AssignmentPattern') ? parentOf(path) : path);
}

function siblingsOf(write: NodePath): NodePath[] {
  const holder = parentOf(write);
  if (is(holder, 'ClassBody')) return classMembers(parentOf(holder));
  if (is(write, 'TSParameterProperty')) return children(holder, 'params');
  if (!is(write, 'AssignmentExpression')) return [...listOf(holder).items];
  const block =
    write.findParent((path) => is(path, 'BlockStatement', 'Program', 'SwitchCase')) ?? write;
  const object = sourceOf(child(child(write, 'left'), 'object'));
  return [...children(block, 'body'), ...children(block, 'consequent')]
    .flatMap((statement) => optionalChild(statement, 'expression') ?? [])
    .filter(
      (other) =>
        is(other, 'AssignmentExpression') &&
        isMember(child(other, 'left')) &&
        sourceOf(child(child(other, 'left'), 'object')) === object,
    );
}

function keysOf({ flow }: Rewrite, write: NodePath): string[] {
  if (is(write, 'TSParameterProperty'))
    return [/(\w+)\s*[?:=]|(\w+)$/.exec(sourceOf(write))?.[1] ?? ''];
  return namesOf(flow, ref(is(write, 'AssignmentExpression') ? child(write, 'left') : write));
}

function hasSibling(rewrite: Rewrite, write: NodePath, key: string): boolean {
  return siblingsOf(write).some((sibling) => keysOf(rewrite, sibling).includes(key));
}

function isKeyTaken(
  rewrite: Rewrite,
  object: Ref,
  writes: readonly NodePath[],
  key: string,
): boolean {
  return (
    writes.some((write) => hasSibling(rewrite, write, key)) ||
    rewrite.flow.propertyRefs(ref(object.path), key).length > 0
  );
}

function existingKey(
  rewrite: Rewrite,
  object: Ref,
  read: Ref,
  key: string,
  writes: readonly NodePath[],
): string | undefined {
  const named = writes.flatMap(siblingsOf).flatMap((sibling) => keysOf(rewrite, sibling));
  return unique([
    twinName(key),
    ...named.filter(saysAccessToken),
    ...named.filter((name) => /token/i.test(name)),
  ])
    .filter((candidate) => candidate !== key)
    .find((candidate) => {
      const held = rewrite.flow.propertyRefs(ref(object.path), candidate);
      if (!holdsManagementToken(rewrite, held)) return false;
      // A field is filled wherever it is missing; a getter has to be right as it is.
      const getters = writes.filter(
        (write) => isFunction(write) || isFunction(optionalChild(write, 'value') ?? write),
      );
      return (
        getters.length === 0 ||
        covers(rewrite, held, read) ||
        getters.every((getter) => held.some(({ path }) => returnsTheTwin(rewrite, path, getter)))
      );
    });
}

function mirrorWrite(rewrite: Rewrite, write: NodePath, key: string): void {
  const { draft } = rewrite;
  const isInClass = is(parentOf(write), 'ClassBody');
  const place = (text: string): void =>
    isInClass ? insertStatement(draft, write, text) : insertAfter(draft, write, text);
  if (isFunction(write)) return place(functionTwin(rewrite, write, renamedKey(write, key)));
  if (is(write, 'TSParameterProperty')) return addParameter(rewrite, write, key);
  if (is(write, 'AssignmentExpression')) {
    const value = child(write, 'right');
    return insertEffect(
      draft,
      write,
      rewritten(write, [
        renamedKey(child(write, 'left'), key),
        [value, secondTwin(rewrite, value)],
      ]),
    );
  }
  const value = optionalChild(write, 'value') ?? tooComplex(write);
  const twin = secondTwin(rewrite, value);
  const isShorthand = write.node.type === 'ObjectProperty' && write.node.shorthand;
  place(
    isShorthand ||
      (nameOf(keyPathOf(write)) !== undefined &&
        twin === key &&
        sourceOf(parentOf(write)).match(/[{,]\s*\w+\s*[,}]/))
      ? printProperty(key, twin, write)
      : rewritten(write, [renamedKey(write, key), [value, twin]]),
  );
}

function mirrorDeletes({ flow, draft }: Rewrite, object: Ref, key: string, twin: string): void {
  const objects = flow.values(ref(object.path)).map(identity);
  for (const script of flow.names.scripts(
    new RegExp(`delete\\s.*\\b${key.replace(/\W/g, '.')}\\b`),
  )) {
    for (const member of findIn(script, 'read', key)) {
      const deletion = parentOf(member);
      const isSame =
        operatorOf(deletion) === 'delete' &&
        flow
          .values(ref(child(member, 'object')))
          .some((value) => objects.includes(identity(value)));
      if (isSame) insertEffect(draft, deletion, rewritten(deletion, [renamedKey(member, twin)]));
    }
  }
}
