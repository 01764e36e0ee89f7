import type { NodePath } from '../../ast/path.js';
import { lineAndColumn } from '../../project/position.js';
import { scriptOf } from '../../project/script.js';
import { startOf } from '../../syntax/nodes.js';
import { clientOf, type Login } from '../../trace/logins.js';
import { placesOn, sourcesOn, type Route } from '../../trace/routes.js';
import type { Token } from '../../trace/tokens.js';
import type { TokenStep } from '../types.js';

/** What happens to a request's token, in order, at the places where something does. */
export function stepsOf(
  routes: readonly Route[],
  logins: readonly Login[],
  request: NodePath,
): TokenStep[] {
  const places = routes.flatMap(placesOn);
  const startsOf = (...kinds: Token['kind'][]): NodePath[] =>
    places
      .filter(({ starts }) => starts.some(({ kind }) => kinds.includes(kind)))
      .map(({ at }) => at.path);
  const stored = places.flatMap((place) =>
    place.from
      .filter(({ via, route }) => via === 'storage' && sourcesOn(route).length > 0)
      .map(({ route }) => [route.at.path, place.at.path] as const),
  );
  const actions: [TokenStep['action'], NodePath[]][] = [
    ['signed in', logins.map((login) => clientOf(login).site.path)],
    ['ID token received', startsOf('id')],
    ['access token received', startsOf('access')],
    ['other token obtained', startsOf('unaffected')],
    ['stored', stored.map(([write]) => write)],
    ['read back', stored.map(([, read]) => read)],
    ['lost from sight', startsOf('unknown', 'over-budget')],
    ['sent', [request]],
  ];
  return actions.flatMap(([action, [path]]) => {
    if (!path) return [];
    const { file } = scriptOf(path);
    return { action, file: file.name, line: lineAndColumn(file, startOf(path)).line };
  });
}
