import type { NodePath } from '../ast/path.js';
import { scriptOf } from '../project/script.js';
import type { SourceFile } from '../project/types.js';

const TEST_FILE =
  /[.-](?:spec|test|cy|stories)\.\w+$|_test\.(?:go|py)$|(?:^|\/)(?:__tests__|__mocks__|tests?|e2e|cypress|playwright|\.\w*storybook)\//;

/** Libraries that answer requests in a server's stead. */
const MOCKS_SERVER =
  /(?:from |require\()['"](?:msw|nock|fetch-mock|axios-mock-adapter|miragejs|pretender)['"/]/;

export const isTestFile = ({ name }: SourceFile): boolean => TEST_FILE.test(name);

/** A file whose URLs are those that it answers, since it sends no token of its own. */
export const onlyMocksServer = ({ text }: SourceFile): boolean =>
  MOCKS_SERVER.test(text) && !/Bearer|\bManagement|WebAuth|\bfetch\(|token\b/i.test(text);

/** Tests feed the app's code with stand-ins, which say nothing about what it gets when it runs. */
export function isTestOf(path: NodePath, tested: NodePath): boolean {
  return isTestFile(scriptOf(path).file) && !isTestFile(scriptOf(tested).file);
}
