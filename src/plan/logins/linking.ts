import type { Flow } from '../../flow/flow.js';
import { definedName, enclosingFunction, isClass, sourceOf } from '../../syntax/nodes.js';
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
    .flatMap((named) => (named ? definedName(named) : []));
  return [...states, ...names].some((text) => SAYS_LINK.test(text));
}
