import type { NodePath } from '../../ast/path.js';
import type { Flow } from '../../flow/flow.js';
import { child, descendants, is, isMember, sourceOf } from '../../syntax/nodes.js';

const STARTS_WITH_ID_TOKEN = /(?:^['"`/]\^?\\?\/?#\\?\/?|^\/\^|^['"`]\/)id_token\b/;
const FIRST_VALUE = /\.hash(?:\.\w+\([^()]*\))*\.split\((?:['"]=['"]\)\[1\]|['"]&['"]\)\[0\])$/;
const AT_START =
  /\.indexOf\(['"]id_token=?['"]\) *[!=]==? *[01]$|\.startsWith\(['"]id_token=?['"]\)$/;
const NAMES_ACCESS_TOKEN = /^['"`/]\W*access_token=?\W*$/;
const TEXT_PREFILTER = /[#/^]id_token|(?:indexOf|startsWith)\(.id_token|\.hash\b.*\.split\(/;

/** Code that takes the ID token for the first thing in the URL fragment, and allows for no other. */
export function readsFragmentInOrder(flow: Flow): NodePath | undefined {
  const reliesOnOrder = (path: NodePath): boolean =>
    is(path, 'StringLiteral', 'TemplateLiteral', 'RegExpLiteral')
      ? STARTS_WITH_ID_TOKEN.test(sourceOf(path))
      : isMember(path)
        ? FIRST_VALUE.test(sourceOf(path))
        : is(path, 'BinaryExpression', 'CallExpression') &&
          AT_START.test(sourceOf(path)) &&
          /hash|fragment/i.test(sourceOf(path));
  return flow.names
    .scripts(TEXT_PREFILTER)
    .flatMap(({ program }) => descendants(program))
    .filter(reliesOnOrder)
    .find((path) => !sourceOf(path.getStatementParent() ?? path).includes('access_token'));
}

/** Where the app asks whether the fragment has an access token, and not whether it has an ID token too. */
export function testsForAccessToken(flow: Flow): NodePath[] {
  return flow.names
    .scripts(/\.hash\b.*access_token|access_token.*\.hash\b/)
    .flatMap(({ program }) => descendants(program))
    .filter((path) => is(path, 'IfStatement', 'ConditionalExpression'))
    .map((choice) => child(choice, 'test'))
    .filter((test) => /\.hash\b/.test(sourceOf(test)) && !sourceOf(test).includes('id_token'))
    .filter((test) => descendants(test).some((path) => NAMES_ACCESS_TOKEN.test(sourceOf(path))));
}
