import type { NodePath } from '@babel/traverse';
import { classMembers } from '../../flow/classes.js';
import type { Flow } from '../../flow/flow.js';
import {
  child,
  children,
  is,
  keyOf,
  keyPathOf,
  nameOf,
  optionalChild,
  parentOf,
  sourceOf,
  startOf,
  unique,
} from '../../flow/syntax.js';
import { findIn } from '../../flow/name-index.js';
import { scriptOf } from '../../project/script.js';
import type { Script } from '../../project/types.js';
import { rewritten, type Draft } from './draft.js';
import { insertAfter, insertStatement } from './insert.js';
import { indentAt, newlineAt, startsLine } from './style.js';

/**
 * Declares a new property wherever its model is declared: in interfaces and object types, as a
 * class's field, and in `propTypes`. With no type checker at hand, a type is taken to describe a
 * literal when it names all of the literal's keys.
 */
export function mirrorTypes(
  flow: Flow,
  draft: Draft,
  read: NodePath,
  key: string,
  twin: string,
  mirrored: readonly NodePath[],
): void {
  const scripts = unique([read, ...mirrored].map(scriptOf));
  const definitions = scripts.flatMap((script) => findIn(script, 'definition', key));
  for (const definition of definitions.filter((one) => !siblingKeys(one).includes(twin))) {
    const value = optionalChild(definition, 'value');
    const copy = (): string => rewritten(definition, [[keyPathOf(definition) ?? definition, twin]]);
    const isBareField =
      is(definition, 'ClassProperty') &&
      !value &&
      mirrored.some((write) => is(write, 'AssignmentExpression'));
    if (isBareField)
      draft.once(definition, () => (insertStatement(draft, definition, copy()), twin));
    const isPropType =
      value && /^(?:React\.)?PropTypes\./.test(sourceOf(value)) && mirrored.length > 0;
    if (isPropType) draft.once(definition, () => (insertAfter(draft, definition, copy()), twin));
  }

  const isTyped = scripts.some(
    ({ isTypeScript, file }) => isTypeScript || file.text.includes('@flow'),
  );
  for (const member of isTyped
    ? flow.names.find('type', key).filter((one) => isUsedIn(one, scripts))
    : []) {
    const keys = siblingKeys(member);
    const literals = flow.names
      .find('definition', key)
      .filter((one) => is(one, 'ObjectProperty', 'JSXAttribute') && fits(one, keys));
    const lacking = literals.filter(
      (one) =>
        !mirrored.includes(one) &&
        draft.recall(one) === undefined &&
        !siblingKeys(one).includes(twin),
    );
    const describesOthers = lacking.length > 0 && lacking.length === literals.length;
    if (
      keys.includes(twin) ||
      (describesOthers && mirrored.length > 0 && scriptOf(member) !== scriptOf(read))
    )
      continue;
    const mark = lacking.length > 0 && !sourceOf(member).includes('?:') ? '?' : '';
    const text = rewritten(member, [[child(member, 'key'), twin + mark]]);
    draft.once(member, () => {
      if (is(member, 'TSPropertySignature')) insertStatement(draft, member, text);
      else
        draft.insert(
          member,
          startOf(member),
          `${text},${startsLine(member) ? newlineAt(member) + indentAt(member) : ' '}`,
        );
      return twin;
    });
  }
}

/** Whether the type is written in one of the files, or named in one, directly or through another type. */
function isUsedIn(member: NodePath, scripts: readonly Script[]): boolean {
  if (scripts.includes(scriptOf(member))) return true;
  const declaration = member.findParent((path) => path.isDeclaration());
  const name = declaration ? nameOf(optionalChild(declaration, 'id')) : undefined;
  const isShared =
    declaration &&
    (parentOf(declaration).isExportDeclaration() ||
      !scriptOf(member).isModule ||
      scriptOf(member).file.name.endsWith('.d.ts'));
  if (name === undefined || !isShared || declaration.isFunction()) return false;
  const stem = /([^/.]+)(?:\/index)?(?:\.d)?\.\w+$/.exec(scriptOf(member).file.name)?.[1] ?? name;
  return scripts.some(
    ({ file, isTypeScript }) =>
      file.text.includes(name) || (isTypeScript && file.text.includes(`/${stem}`)),
  );
}

function siblingKeys(member: NodePath): string[] {
  const holder = parentOf(member);
  const siblings = is(holder, 'ClassBody')
    ? classMembers(parentOf(holder))
    : children(holder, member.listKey ?? '');
  return siblings.flatMap((sibling) => keyOf(sibling) ?? []);
}

function fits(property: NodePath, typeKeys: readonly string[]): boolean {
  return siblingKeys(property).every((key) => typeKeys.includes(key));
}
