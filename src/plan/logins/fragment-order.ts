import type { NodePath } from '@babel/traverse';
import type { Flow } from '../../flow/flow.js';
import { descendants, is, isMember, sourceOf } from '../../syntax/nodes.js';

const STARTS_WITH_ID_TOKEN = /(?:^['"`/]\^?\\?\/?#\\?\/?|^\/\^|^['"`]\/)id_token\b/;
const FIRST_VALUE = /\.hash(?:\.\w+\([^()]*\))*\.split\((?:['"]=['"]\)\[1\]|['"]&['"]\)\[0\])$/;
const TEXT_PREFILTER = /[#/^]id_token|\.hash\b.*\.split\(/;

/** Code that takes the ID token for the first thing in the URL fragment, and allows for no other. */
export function readsFragmentInOrder(flow: Flow): NodePath | undefined {
  const reliesOnOrder = (path: NodePath): boolean =>
    is(path, 'StringLiteral', 'TemplateLiteral', 'RegExpLiteral')
      ? STARTS_WITH_ID_TOKEN.test(sourceOf(path))
      : isMember(path) && FIRST_VALUE.test(sourceOf(path));
  return flow.names
    .scripts(TEXT_PREFILTER)
    .flatMap(({ program }) => descendants(program))
    .filter(reliesOnOrder)
    .find((path) => !sourceOf(path.getStatementParent() ?? path).includes('access_token'));
}
