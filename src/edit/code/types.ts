import type { NodePath } from '@babel/traverse';
import type { Flow } from '../../flow/flow.js';
import type { Call } from '../../flow/ref.js';
import { findIn } from '../../syntax/script-index.js';
import {
  child,
  children,
  descendants,
  endOf,
  entryOf,
  escapeRegExp,
  is,
  keyOf,
  keyPathOf,
  nameOf,
  optionalChild,
  parentOf,
  sourceOf,
  startOf,
  stringOf,
} from '../../syntax/nodes.js';
import { bindingOf } from '../../flow/variables.js';
import { unique } from '../../project/collections.js';
import { scriptOf } from '../../project/script.js';
import type { Script } from '../../project/types.js';
import { tooComplex } from '../../plan/refusal.js';
import { rewritten, type Draft } from './draft.js';
import { insertAfter, insertStatement } from './insert.js';
import { annotatedType } from './pairs.js';
import { quoted } from './print.js';
import { indentAt, newlineAt, startsLine } from './style.js';

/** A property that has gained a twin. */
export interface NewProperty {
  readonly read: NodePath;
  readonly key: string;
  readonly twin: string;
  /** The definitions and assignments that were repeated for the twin. */
  readonly mirrored: readonly NodePath[];
}

/**
 * Declares a new property wherever its model is declared: in interfaces and object types, as a
 * class's field, and in `propTypes`. With no type checker at hand, a type is taken to describe a
 * literal when it names all of the literal's keys.
 */
export function mirrorTypes(flow: Flow, draft: Draft, property: NewProperty): void {
  const { read, key, twin, mirrored } = property;
  const scripts = unique([read, ...mirrored].map(scriptOf));
  const isTyped = scripts.some(
    ({ isTypeScript, file }) => isTypeScript || file.text.includes('@flow'),
  );
  const lacksTwin = (member: NodePath): boolean => !siblingKeys(member).includes(twin);
  const isAssigned = mirrored.some((write) => is(write, 'AssignmentExpression'));

  // A class may declare its field in one file and have it assigned in another.
  const definitions =
    isTyped && isAssigned
      ? flow.names.find('definition', key)
      : scripts.flatMap((script) => findIn(script, 'definition', key));
  for (const definition of definitions.filter(lacksTwin)) {
    const value = optionalChild(definition, 'value');
    const isBareField =
      is(definition, 'ClassProperty') && !value && isAssigned && isUsedIn(definition, scripts);
    const isPropType =
      value && /^(?:React\.)?PropTypes\./.test(sourceOf(value)) && mirrored.length > 0;
    if (isBareField || isPropType) declareBeside(draft, definition, twin);
  }
  if (!isTyped) return;
  mirrorNameTypes(flow, draft, key, twin);

  const members = [
    ...flow.names.find('type', key),
    ...(mirrored.length > 0 ? methodTypes(flow, key) : []),
  ];
  for (const member of members.filter((one) => lacksTwin(one) && isUsedIn(one, scripts)))
    mirrorTypeMember(flow, draft, member, property);
}

function mirrorTypeMember(flow: Flow, draft: Draft, member: NodePath, property: NewProperty): void {
  const { read, key, twin, mirrored } = property;
  const keys = siblingKeys(member);
  const described = flow.names
    .find('definition', key)
    .filter((definition) => describes(member, keys, definition));
  const lacking = described.filter(
    (one) =>
      !mirrored.includes(one) &&
      draft.recall(one) === undefined &&
      !siblingKeys(one).includes(twin),
  );
  const describesOnlyOthers = lacking.length > 0 && lacking.length === described.length;
  if (describesOnlyOthers && mirrored.length > 0 && scriptOf(member) !== scriptOf(read)) return;
  // An optional method could not be called.
  if (lacking.length > 0 && isMethodType(member)) tooComplex(member);
  const isOptional = 'optional' in member.node && member.node.optional === true;
  declareBeside(draft, member, lacking.length > 0 && !isOptional ? `${twin}?` : twin);
}

/** Whether a type's member describes a literal's property, or a member of a class that names the type. */
function describes(member: NodePath, typeKeys: readonly string[], definition: NodePath): boolean {
  const holder = parentOf(definition);
  if (!is(holder, 'ClassBody'))
    return siblingKeys(definition).every((key) => typeKeys.includes(key));
  const owner = parentOf(holder);
  const parent = optionalChild(owner, 'superClass');
  const heritage = [...children(owner, 'implements'), ...(parent ? [parent] : [])];
  return heritage.map(sourceOf).includes(declarationName(member) ?? '');
}

function declareBeside(draft: Draft, member: NodePath, key: string): void {
  draft.once(member, () => {
    const copy = rewritten(member, [[keyPathOf(member) ?? member, key]]);
    if (is(member, 'ObjectProperty')) insertAfter(draft, member, copy);
    else if (!is(member, 'ObjectTypeProperty')) insertStatement(draft, member, copy);
    // In Flow a member's range leaves out its separator.
    else
      draft.insert(
        member,
        startOf(member),
        `${copy},${startsLine(member) ? newlineAt(member) + indentAt(member) : ' '}`,
      );
    return key;
  });
}

const isMethodType = (path: NodePath): boolean => is(path, 'TSMethodSignature', 'TSDeclareMethod');

/** A method of this name as interfaces and abstract classes declare it. */
function methodTypes(flow: Flow, name: string): NodePath[] {
  const declaration = `${escapeRegExp(name)}\\??\\([^{}]*?\\)\\s*:[^{=]*?[;\\n]`;
  return flow.names
    .parseAll(flow.names.filesWhere(name, declaration))
    .filter(({ isTypeScript }) => isTypeScript)
    .flatMap(({ program }) => descendants(program))
    .filter((path) => isMethodType(path) && keyOf(path) === name);
}

/** The types that must gain a parameter when a function does: an interface's method, or a callback's type. */
export function signaturesOf(flow: Flow, fn: NodePath, calls: readonly Call[]): NodePath[] {
  if (!scriptOf(fn).isTypeScript) return [];
  const name = keyOf(entryOf(fn));
  const methods =
    name === undefined ? [] : [...methodTypes(flow, name), ...flow.names.find('type', name)];
  const callbacks = calls.flatMap(({ site }) => {
    const callee = optionalChild(site.path, 'callee');
    const binding = callee && bindingOf(callee);
    return binding?.kind === 'param' && is(binding.path, 'Identifier') ? binding.path : [];
  });
  return unique([
    ...methods.filter((method) => isUsedIn(method, [scriptOf(fn)])),
    ...callbacks,
  ]).flatMap((declared) => {
    if (isMethodType(declared)) return declared;
    const type = annotatedType(declared, 'typeAnnotation');
    if (!type || /^(?:any|Function)$/.test(sourceOf(type))) return [];
    return is(type, 'TSFunctionType') ? type : tooComplex(type);
  });
}

function declarationName(member: NodePath): string | undefined {
  const declaration = member.findParent((path) => path.isDeclaration());
  return declaration && !declaration.isFunction()
    ? nameOf(optionalChild(declaration, 'id'))
    : undefined;
}

/** Whether the type is written in one of the files, or named in one, directly or through another type. */
function isUsedIn(member: NodePath, scripts: readonly Script[]): boolean {
  const home = scriptOf(member);
  if (scripts.includes(home)) return true;
  // `declare module 'express-session'` and `declare global` add to types that no file names.
  if (member.findParent((path) => is(path, 'TSModuleDeclaration'))) return true;
  const name = declarationName(member);
  if (name === undefined) return false;
  const stem = /([^/.]+)(?:\/index)?(?:\.[\w.]+)$/.exec(home.file.name)?.[1] ?? name;
  return scripts.some(
    ({ file, isTypeScript }) =>
      file.text.includes(name) || (isTypeScript && file.text.includes(`/${stem}`)),
  );
}

function siblingKeys(member: NodePath): string[] {
  return children(parentOf(member), member.listKey ?? '').flatMap(
    (sibling) => keyOf(sibling) ?? [],
  );
}

/** Adds a new name to the unions of names, and the `Pick`s, that list its model. */
export function mirrorNameTypes(flow: Flow, draft: Draft, name: string, twin: string): void {
  const isListed = (type: NodePath): boolean => {
    const list = parentOf(type);
    const isPicked = /^(?:Pick|Omit)</.test(sourceOf(parentOf(list))) && type.key === 1;
    const isResponseType = keyOf(parentOf(parentOf(list))) === 'responseType';
    return (
      isPicked || (is(list, 'TSUnionType') && !isResponseType && !sourceOf(list).includes(twin))
    );
  };
  const clue = `[|,]\\s*['"]${escapeRegExp(name)}['"]\\s*[|>;\\n]|['"]${escapeRegExp(name)}['"]\\s*\\|(?!\\|)`;
  const types = flow.names
    .parseAll(flow.names.filesWhere(name, clue).filter(({ path }) => /\.[cm]?tsx?$/i.test(path)))
    .flatMap(({ program }) => descendants(program))
    .filter((path) => is(path, 'TSLiteralType') && stringOf(child(path, 'literal')) === name);
  for (const type of types.filter(isListed))
    draft.insert(type, endOf(type), ` | ${quoted(twin, type)}`);
}
