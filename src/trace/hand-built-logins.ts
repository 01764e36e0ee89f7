import type { NodePath } from '../ast/path.js';
import { MENTIONS_AUTH0 } from '../auth0/signs.js';
import { budget } from '../flow/budget.js';
import { isBag } from '../flow/entries.js';
import type { Flow } from '../flow/flow.js';
import { holdersOf } from '../flow/forward/uses.js';
import { callAt, receiverRef, ref, type Ref } from '../flow/ref.js';
import { literalText } from '../flow/text.js';
import { HOLE, render } from '../flow/values.js';
import { bindingOf, writesOf } from '../flow/variables.js';
import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import type { Script } from '../project/types.js';
import {
  calleeName,
  child,
  descendants,
  enclosingFunction,
  is,
  isCall,
  isConcatenation,
  keyOf,
  operatorOf,
  parentOf,
  receiverOf,
  sourceOf,
  startOf,
  stringOf,
} from '../syntax/nodes.js';
import { findIn } from '../syntax/script-index.js';
import type { Login } from './logins.js';
import { readSetting, settersFor, settingsIn, type Settings } from './settings.js';
import { hostsOf, urlsOf } from './urls.js';

/** Some of the protocol's parameters, and the code that gives them. */
interface ParameterSet {
  readonly path: NodePath;
  readonly settings: Settings;
}

const AUTHORIZE_URL = /^(?:https?:)?(?:\/\/)?[^/]+\/authorize\/?(?:[?\s\u{FFFC}]|$)/u;
/** Not `/authorized`, the path of an import, or another provider's `/oauth/authorize`. */
const SPELLS_AUTHORIZE = /\/authorize(?!\w)(?<!\bfrom ['"][\w@~./-]*|\/oauth[\w/.]*)/;
/** Slack's messages have a `response_type` too. */
const NAMES_RESPONSE_TYPE = /\bresponse_type\b(?!['"]?: ['"](?!code|token|id_token)\w)/;
const MENTIONS_OPENID = /openid|id_token|audience/;
const HAS_PATH_AND_QUERY = /^[^?=]*\/[^?=]*\?/;

/** Hand-built `/authorize` URLs, found by the `response_type` that each must have. */
export function findAuthorizeUrls(flow: Flow): Login[] {
  const urls = flow.names
    .liveScripts(SPELLS_AUTHORIZE)
    .flatMap((script) => spelling(script, '/authorize').map(wholeString))
    .map((url) => (isUrlObject(parentOf(url)) ? parentOf(url) : url))
    .filter((url) => asFarAsWorth(flow, url, () => isAuthorizeUrl(flow, url)) ?? true);
  if (urls.length === 0) return [];
  const loginWith = ({ path, settings }: ParameterSet): Login | undefined => {
    const url = endpointFor(flow, path, urls);
    if (!url || isAnotherService(flow, url, settings)) return undefined;
    return {
      site: ref(path),
      transform: 'authorize-url',
      settings,
      delivery: 'redirect',
      domain: [ref(url)],
    };
  };
  return flow.names
    .liveScripts(NAMES_RESPONSE_TYPE)
    .flatMap((script) => [
      ...inStrings(flow, script),
      ...inObjects(script),
      ...inSetters(flow, script),
    ])
    .flatMap(
      (parameters) => asFarAsWorth(flow, parameters.path, () => loginWith(parameters)) ?? [],
    );
}

/** In a file that shows neither Auth0 nor OpenID, a login is another provider's unless a short search says otherwise. */
function asFarAsWorth<T>(flow: Flow, place: NodePath, search: () => T): T | undefined {
  const { text } = scriptOf(place).file;
  return MENTIONS_AUTH0.test(text) || MENTIONS_OPENID.test(text)
    ? search()
    : flow.solver.tryWithinBudget(search, budget('weakSign'));
}

/** Other services have `/authorize` too. On a host that may be theirs, only an OpenID login counts. */
function isAnotherService(flow: Flow, url: NodePath, settings: Settings): boolean {
  if (hostsOf(flow, [ref(url)], { domains: [], givenDomain: undefined }).includes('tenant'))
    return false;
  const asked = ['scope', 'responseType'].flatMap(
    (name) => readSetting(flow, settings, name).strings,
  );
  const mayBeOpenId = asked.some((words) => /openid|id_token/.test(words) || words.includes(HOLE));
  return !mayBeOpenId && !readSetting(flow, settings, 'audience').isPresent;
}

function spelling(script: Script, text: string): NodePath[] {
  return descendants(script.program).filter(
    (path) =>
      is(path, 'StringLiteral', 'TemplateElement') &&
      path.key !== 'key' &&
      render(literalText(path)).includes(text),
  );
}

/** The largest expression that a piece of a string is joined into. */
export function wholeString(piece: NodePath): NodePath {
  const parent = parentOf(piece);
  if (isConcatenation(parent)) return wholeString(parent);
  const join = parentOf(parentOf(parent));
  return is(parent, 'ArrayExpression') && calleeName(join) === 'join' ? wholeString(join) : piece;
}

/** For a string that grows by `+=`, the last of its additions. */
function completedString(piece: NodePath): NodePath {
  const whole = wholeString(piece);
  if (whole.key !== 'init' && whole.key !== 'right') return whole;
  const binding = bindingOf(child(parentOf(whole), whole.key === 'init' ? 'id' : 'left'));
  const writes = binding ? writesOf(binding) : [];
  return writes.findLast((write) => operatorOf(parentOf(write)) === '+=') ?? whole;
}

function inStrings(flow: Flow, script: Script): ParameterSet[] {
  return unique(spelling(script, 'response_type=').map(completedString)).flatMap((path) => {
    const settings = settingsIn(flow, [ref(path)]);
    return settings?.kind === 'text' ? { path, settings } : [];
  });
}

function inObjects(script: Script): ParameterSet[] {
  return findIn(script, 'definition', 'response_type')
    .map(parentOf)
    .filter((object) => keyOf(parentOf(object)) !== 'authorizationParams')
    .map((path) => {
      const bag = calleeName(parentOf(path)) === 'URLSearchParams' ? parentOf(path) : path;
      return { path, settings: { kind: 'entries', bag: ref(bag) } };
    });
}

function inSetters(flow: Flow, script: Script): ParameterSet[] {
  const setters = ['set', 'append']
    .flatMap((method) => findIn(script, 'call', method))
    .map((path) => callAt(ref(path)));
  // Other setters' keys may come from all over the app, so the name is followed to its own.
  const isSpelledKey = (name: NodePath): boolean =>
    name.key === 'key' || (name.key === 0 && receiverOf(parentOf(name)) !== undefined);
  const keys = descendants(script.program)
    .filter((path) => stringOf(path) === 'response_type')
    .flatMap((name) => (isSpelledKey(name) ? name : holdersOf(flow, name)));
  const named = setters.filter(({ args: [key] }) => key && keys.includes(key.path));
  return settersFor(flow, named, 'response_type').flatMap(({ site }): ParameterSet | [] => {
    const bag = receiverRef(site);
    if (!bag) return [];
    // What a URL is made from may come from afar, and does not matter here.
    if (keyOf(bag.path) !== 'searchParams' && flow.values(bag).some(isBag))
      return { path: site.path, settings: { kind: 'entries', bag } };
    const calls = setters.filter((other) => isSameReceiver(other.site, site));
    return { path: site.path, settings: { kind: 'setters', calls } };
  });
}

function isSameReceiver(a: Ref, b: Ref): boolean {
  const [ofA, ofB] = [a, b].map(({ path }) => sourceOf(receiverOf(path) ?? path));
  return ofA === ofB && enclosingFunction(a.path) === enclosingFunction(b.path);
}

function isAuthorizeUrl(flow: Flow, url: NodePath): boolean {
  return urlsOf(flow, [ref(url)]).some((text) => AUTHORIZE_URL.test(text));
}

/** The `/authorize` URL that some parameters are joined to, or else the nearest one. */
function endpointFor(
  flow: Flow,
  parameters: NodePath,
  spelled: readonly NodePath[],
): NodePath | undefined {
  const own = flow.strings(ref(parameters)).filter((text) => HAS_PATH_AND_QUERY.test(text));
  if (own.length > 0) return own.some((text) => AUTHORIZE_URL.test(text)) ? parameters : undefined;

  const holders = unique([parameters, serialised(parameters)])
    .flatMap((seed) => [seed, ...holdersOf(flow, seed)])
    .map(serialised);
  const joined = holders.map(wholeString).filter(isConcatenation);
  const joinedToPath = joined.filter((url) =>
    flow.strings(ref(url)).some((text) => HAS_PATH_AND_QUERY.test(text)),
  );
  if (joinedToPath.length > 0) return joinedToPath.find((url) => isAuthorizeUrl(flow, url));

  const script = scriptOf(parameters);
  const constructed = descendants(script.program).filter(
    (path) => isUrlObject(path) && isAuthorizeUrl(flow, path),
  );
  const isBeside = (url: NodePath): boolean =>
    holders.some(
      (path) =>
        scriptOf(path) === scriptOf(url) && enclosingFunction(path) === enclosingFunction(url),
    );
  const beside = [...constructed, ...spelled].filter(isBeside);
  const atTop = spelled.filter((url) => scriptOf(url) === script && !enclosingFunction(url));
  const distance = (url: NodePath): number => Math.abs(startOf(url) - startOf(parameters));
  return (beside.length > 0 ? beside : atTop).sort((a, b) => distance(a) - distance(b))[0];
}

const isUrlObject = (path: NodePath): boolean =>
  is(path, 'NewExpression') && calleeName(path) === 'URL';

/** `stringify(parameters)` or `parameters.toString()`, where the parameters are used so. */
function serialised(parameters: NodePath): NodePath {
  const user = parameters.key === 'object' ? parentOf(parentOf(parameters)) : parentOf(parameters);
  return isCall(user) ? serialised(user) : parameters;
}
