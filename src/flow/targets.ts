import { is, isClass, isFunction, operatorOf, optionalChild, parentOf } from '../syntax/nodes.js';
import type { Flow } from './flow.js';
import { isSvelteProp } from './models/svelte.js';
import { importedBinding, importModule } from './modules.js';
import { parameterOrigins } from './parameters.js';
import { ANY_ELEMENT, readMember, readProperty } from './properties.js';
import { childRef, ref, type Ref } from './ref.js';
import { concatenate } from './text.js';
import { OPAQUE, step, UNDEFINED, type Origin } from './values.js';
import { previousWrites } from './variables.js';

/** One step back from a place that binds a name: what is put there. */
export function targetOrigins(flow: Flow, at: Ref): Origin[] {
  const parent = ref(parentOf(at.path), at.frame);
  const grandparent = ref(parentOf(parent.path), at.frame);
  if (at.path.listKey === 'params') return parameterOrigins(flow, at);
  if (isFunction(parent.path) || isClass(parent.path)) return [step('assignment', parent)];

  switch (parent.path.node.type) {
    case 'VariableDeclarator': {
      const loop = ref(parentOf(grandparent.path), at.frame);
      if (grandparent.path.key === 'left') return loopVariable(flow, loop);
      const hasValue = optionalChild(parent.path, 'init');
      const own = hasValue ? step('assignment', childRef(parent, 'init')) : UNDEFINED;
      return isSvelteProp(at.path) ? [own, OPAQUE] : [own];
    }
    case 'AssignmentExpression': {
      const right = childRef(parent, 'right');
      if (operatorOf(parent.path) !== '+=') return [step('assignment', right)];
      return previousWrites(at).flatMap((before) => concatenate(flow, [before, right]));
    }
    case 'AssignmentPattern': {
      const given = targetOrigins(flow, parent);
      const values = flow.resolve(given);
      const mayBeMissing =
        values.length === 0 ||
        values.some(
          (value) =>
            value.kind === 'unknown' || (value.kind === 'primitive' && value.value === undefined),
        );
      return mayBeMissing ? [...given, step('assignment', childRef(parent, 'right'))] : given;
    }
    case 'TSParameterProperty':
      return targetOrigins(flow, parent);
    case 'ObjectProperty':
      return readMember(flow, grandparent, parent);
    case 'ArrayPattern':
      return readProperty(flow, flow.values(parent), String(at.path.key), at);
    case 'RestElement':
      return [is(grandparent.path, 'ObjectPattern') ? step('assignment', grandparent) : OPAQUE];
    case 'ForOfStatement':
      return loopVariable(flow, parent);
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return importedBinding(flow, parent);
    case 'TSImportEqualsDeclaration': {
      const reference = childRef(parent, 'moduleReference');
      const isRequire = is(reference.path, 'TSExternalModuleReference');
      return isRequire ? importModule(flow, childRef(reference, 'expression')) : [OPAQUE];
    }
    case 'TSEnumDeclaration':
      return [step('assignment', childRef(parent, 'body'))];
    default:
      return [OPAQUE];
  }
}

function loopVariable(flow: Flow, loop: Ref): Origin[] {
  if (!is(loop.path, 'ForOfStatement')) return [OPAQUE];
  return flow.property(childRef(loop, 'right'), ANY_ELEMENT);
}
