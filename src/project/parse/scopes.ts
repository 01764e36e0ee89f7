import type { NodePath } from '@babel/traverse';
import type { File, Program } from '@babel/types';
import { babelTraverse, babelTypes } from '../libraries.cjs';

/** The program's path, with every scope and binding in it known. */
export function crawl(program: Program): NodePath<Program> {
  const { NodePath, Scope } = babelTraverse();
  const file: File = { type: 'File', program };
  const path = NodePath.get({ parentPath: null, parent: file, container: file, key: 'program' });

  // Babel throws on a name that is declared twice, and has no option against it. Without the
  // check, it counts the second declaration as an assignment, which is what a trace wants.
  const check = Scope.prototype.checkBlockScopedCollisions;
  Scope.prototype.checkBlockScopedCollisions = () => undefined;
  // Nor does it know that `constructor(private auth: Auth)`, `enum` and `import x =` declare names.
  const declaring: Record<string, readonly string[] | undefined> =
    babelTypes().getBindingIdentifiers.keys;
  declaring.TSParameterProperty = ['parameter'];
  declaring.TSEnumDeclaration = ['id'];
  declaring.TSImportEqualsDeclaration = ['id'];
  try {
    return path.setContext();
  } finally {
    Scope.prototype.checkBlockScopedCollisions = check;
  }
}
