import type { NodePath } from '@babel/traverse';
import { scriptOf } from '../project/script.js';
import type { SourceFile } from '../project/types.js';

const TEST_FILE = /[.-](?:spec|test|cy|stories)\.\w+$|(?:^|\/)(?:__tests__|__mocks__|tests?|e2e)\//;

export const isTestFile = ({ name }: SourceFile): boolean => TEST_FILE.test(name);

/** Tests feed the app's code with stand-ins, which say nothing about what it gets when it runs. */
export function isTestOf(path: NodePath, tested: NodePath): boolean {
  return isTestFile(scriptOf(path).file) && !isTestFile(scriptOf(tested).file);
}
