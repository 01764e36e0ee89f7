import type { NodePath } from '@babel/traverse';
import type { Flow } from '../../flow/flow.js';
import {
  child,
  enclosingFunction,
  isClass,
  keyOf,
  nameOf,
  parentOf,
  sourceOf,
} from '../../flow/syntax.js';
import { effectiveSetting, type Login } from '../../trace/logins.js';

/** `linking`, `linkAccount`, `lockLink`; not `linkedin`, `blink` or a magic link. */
const SAYS_LINK = /(?<![a-z])link(?!ed[iI]n)|(?<!magic|Magic|mail)Link(?!ed[iI]n)|LINK(?!EDIN)/;

/** After a redirect, only names and the `state` tell the linking login from the first one. */
export function isNamedForLinking(flow: Flow, login: Login): boolean {
  const states = ['state', 'appState']
    .map((name) => effectiveSetting(flow, login, name))
    .flatMap(({ strings, refs }) => [...strings, ...refs.map(({ path }) => sourceOf(path))]);
  const { path, frame } = login.site;
  const names = [path, ...(frame ? [frame.call.site.path] : [])]
    .flatMap((site) => [site, enclosingFunction(site), site.findParent(isClass)])
    .flatMap((named) => (named && nameGivenTo(named)) ?? []);
  return [...states, ...names].some((text) => SAYS_LINK.test(text));
}

function nameGivenTo(path: NodePath): string | undefined {
  const own = path.isMethod() ? keyOf(path) : nameOf(child(path, 'id'));
  if (own !== undefined) return own;
  const parent = parentOf(path);
  switch (path.key) {
    case 'init':
      return nameOf(child(parent, 'id'));
    case 'right':
      return nameOf(child(parent, 'left')) ?? keyOf(child(parent, 'left'));
    case 'value':
      return keyOf(parent);
    default:
      return undefined;
  }
}
