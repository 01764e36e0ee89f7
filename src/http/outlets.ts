import type { NodePath } from '../ast/path.js';
import type { Script } from '../project/types.js';
import {
  calleeName,
  child,
  children,
  is,
  isCall,
  optionalChild,
  parentOf,
  sourceOf,
} from '../syntax/nodes.js';
import { findIn } from '../syntax/script-index.js';

/*
 * The ways out of an app that are no request of a known client.
 */

/** The methods by which beacons, analytics and error trackers take data. */
const TAKES_DATA =
  /^(?:sendBeacon|track|identify|logEvent|capture(?:Message|Exception)?|set(?:Context|Extras?|User)|addBreadcrumb)$/;
/** Such words mean that only on a socket, a request or a server's response. */
const SENDS = /(?:socket|\bio|\bws|xhr|\breq(?:uest)?|\bres(?:ponse)?)\b.*\.(?:emit|send|json)$/is;
const OWN_ORIGIN = /location\.origin\b|^['"]\/['"]$/;

/** The properties and attributes whose value the browser requests. */
const URL_PROPERTIES = ['src', 'href', 'location', 'action'];
const NAVIGATING_METHODS = ['open', 'assign', 'replace'];
const NAVIGATES = /(?:^window\.open|\blocation\.(?:assign|replace))$/;

/** Whether a call of a library or of the browser sends its arguments to another host or origin. */
export function handsOut(call: NodePath): boolean {
  if (!isCall(call)) return false;
  const name = calleeName(call) ?? '';
  if (SENDS.test(sourceOf(child(call, 'callee')))) return true;
  if (name !== 'postMessage') return TAKES_DATA.test(name);
  const [, origin] = children(call, 'arguments');
  return (
    origin !== undefined && !is(origin, 'ArrayExpression') && !OWN_ORIGIN.test(sourceOf(origin))
  );
}

/** The URLs that a script has the browser load: of a page, a frame, an image or a link. */
export function loadedUrls(script: Script): NodePath[] {
  const assigned = URL_PROPERTIES.flatMap((name) => findIn(script, 'write', name)).flatMap(
    (target) => optionalChild(parentOf(target), 'right') ?? [],
  );
  const attributes = URL_PROPERTIES.flatMap((name) => findIn(script, 'definition', name))
    .filter((path) => is(path, 'JSXAttribute'))
    .flatMap((attribute) => optionalChild(attribute, 'value') ?? []);
  const opened = NAVIGATING_METHODS.flatMap((name) => findIn(script, 'call', name))
    .filter((call) => NAVIGATES.test(sourceOf(child(call, 'callee'))))
    .flatMap((call) => children(call, 'arguments').slice(0, 1));
  return [...assigned, ...attributes, ...opened];
}
