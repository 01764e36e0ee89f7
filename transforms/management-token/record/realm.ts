import type { NodePath } from '../../../src/ast/path.js';
import type { Flow } from '../../../src/flow/flow.js';
import type { External } from '../../../src/flow/values.js';
import { isComponent } from '../../../src/project/kinds.js';
import { isInFrontMatter, scriptOf } from '../../../src/project/script.js';
import { definedName, isFunction } from '../../../src/syntax/nodes.js';
import { carries, placesOn, type Route } from '../../../src/trace/routes.js';
import { loadersOf, SERVES_REQUESTS } from '../server.js';
import { KEEPS_IN_MEMORY } from '../persistence.js';

/** Files that run on a server, in a worker, or in another process of a desktop app or an extension. */
const OUTSIDE_BY_TEXT = [
  SERVES_REQUESTS,
  /\bexport (?:async function|function|const) (?:GET|POST|PUT|PATCH|DELETE)\b|\bdefineEventHandler\(/,
  /\bself\.(?:onmessage|addEventListener)\b|^onmessage\b|\bimportScripts\(|\bexpose\(|\bparentPort\b/m,
  /\bipcMain\b|\b(?:chrome|browser)\.(?:runtime\.on[A-Z]|alarms\b)/,
];
const OUTSIDE_BY_NAME = /[.+]server\.|(?:^|\/)pages\/api\/|(?:worker|\bsw|\bbackground)\.\w+$/;
/** A page's own functions that its framework runs on the server. */
const SERVER_HOOK = /^(?:get(?:ServerSide|Initial|Static)Props|asyncData|nuxtServerInit)$/;
const ROUTER =
  /^\[(?:react-router(?:-dom)?|vue-router|wouter|history|@angular\/router|@reach\/router|@react-navigation\/.*)\]$/;

/** The first place on a token's way that may not share the login's memory and web storage, and so its record. */
export function placeBeyondRecord(flow: Flow, route: Route): NodePath | undefined {
  const places = placesOn(route).filter((place) => carries(place, 'id'));
  const logins = places.filter(({ starts }) => starts.some(({ kind }) => kind === 'id'));
  // Variables, fields and calls reach no other process, so the record goes wherever such a token does.
  const isDirect = ({ from, starts }: Route): boolean =>
    starts.every(({ kind }) => kind !== 'unknown') &&
    from.every(({ via }) => via !== 'storage' && via !== 'library');
  if (places.every(isDirect)) return undefined;
  const beyond = places.find(
    (place) =>
      logins.some(({ at }) => isOutsidePage(at.path) !== isOutsidePage(place.at.path)) ||
      mayComeFromAfar(flow, place),
  );
  return beyond?.at.path;
}

function isOutsidePage(path: NodePath): boolean {
  const { name, text } = scriptOf(path).file;
  return (
    OUTSIDE_BY_NAME.test(name) ||
    isInFrontMatter(path) ||
    OUTSIDE_BY_TEXT.some((sign) => sign.test(text)) ||
    path.getAncestry().some((fn) => isFunction(fn) && SERVER_HOOK.test(definedName(fn)))
  );
}

/** An unseen step may be a message or a request, unless both of its ends are shown to be in one page. */
function mayComeFromAfar(flow: Flow, { at, from, starts }: Route): boolean {
  if (!starts.some(({ kind }) => kind === 'unknown')) return false;
  const { file } = scriptOf(at.path);
  const values = flow.externals(at);
  const isInPage = ({ root }: External): boolean => KEEPS_IN_MEMORY.test(root) || ROUTER.test(root);
  if (
    isComponent(file.path) ||
    /@(?:Component|Directive)\(/.test(file.text) ||
    (values.length > 0 && values.every(isInPage))
  )
    return false;
  const loaders = loadersOf(flow.app, file);
  return from
    .filter(({ route }) => carries(route, 'id'))
    .some(
      ({ route }) =>
        ![...loadersOf(flow.app, scriptOf(route.at.path).file)].some((one) => loaders.has(one)),
    );
}
