import type { NodePath } from '../../src/ast/path.js';
import { BARE_PATH } from '../../src/auth0/protocol.js';
import { codeOf, compact, enclosed, tight, type Piece } from '../../src/edit/code/print.js';
import { identitiesOf, meansTheSameAt, reach } from '../../src/edit/code/reach.js';
import { withoutIdleContext } from '../../src/flow/contexts.js';
import type { Flow } from '../../src/flow/flow.js';
import { isServed } from '../../src/flow/models/served-json.js';
import { ref, type Ref } from '../../src/flow/ref.js';
import { literalText, operandsOf, textsOf } from '../../src/flow/text.js';
import { HOLE, isStep, render } from '../../src/flow/values.js';
import { deployedHosts } from '../../src/plan/logins/deployments.js';
import { Refusal } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { unique } from '../../src/project/collections.js';
import { withHttpVariables } from '../../src/project/http-variables.js';
import { scriptOf } from '../../src/project/script.js';
import { is, isConcatenation, sourceOf, stringOf } from '../../src/syntax/nodes.js';
import { hostOf, urlsOf } from '../../src/trace/urls.js';

/** Spelled text, or an expression. */
type Operand = string | Ref;

const MAX_DESCENT = 8;
const SCHEME = /^(?:https?:)?\/\//;
/** `config.get('auth0.domain')` or `getConfig().domain`, which gives the same each time. */
const SETTING_LOOK_UP =
  /^(?:[\w$]+\.)*(?:get\w*|env)(?:<\w+>)?\((['"])[\w.:-]+\1\)$|^get\w*\(\)(?:\.[\w$]+)+$/;
const NAMES_URL = /(?:url|uri|issuer|authority|origin|base|endpoint)\w*\W*$/i;

/**
 * `https://host`, as code at `target` can spell it, from expressions that start with a domain or
 * with a URL on it. The app's own expression for the domain is kept.
 */
export function originAt(rewrite: Rewrite, url: readonly Ref[], target: NodePath): Piece[] {
  const { pieces, hasSlash } = baseAt(rewrite, url, target);
  return pieces.map((piece, index) =>
    hasSlash && index === pieces.length - 1 && typeof piece !== 'string'
      ? tight(`${enclosed(piece)}.slice(0, -1)`)
      : piece,
  );
}

/** The same, with a path after it. With `inEveryRun`, no caller or instance can change its host. */
export function urlAt(
  rewrite: Rewrite,
  url: readonly Ref[],
  path: string,
  target: NodePath,
  inEveryRun = false,
): Piece[] {
  const { pieces, hasSlash } = baseAt(rewrite, url, target, inEveryRun);
  return [...pieces, path.slice(hasSlash ? 1 : 0)];
}

function baseAt(
  { flow, draft }: Rewrite,
  [start]: readonly Ref[],
  target: NodePath,
  inEveryRun = false,
): { pieces: Piece[]; hasSlash: boolean } {
  if (!start) throw new Refusal('domain-out-of-reach', target);
  const { operands, hasSlash } = hostOperands(flow, start, inEveryRun);
  const pieces = operands.map((operand) => {
    if (typeof operand === 'string') {
      // A variable of an `.http` file may hold a path as well as the host.
      if (pathStart(filledIn(flow, start, operand)) < 0) return operand;
      throw new Refusal('domain-out-of-reach', start.path);
    }
    const isLookUp =
      SETTING_LOOK_UP.test(sourceOf(operand.path)) && meansTheSameAt(operand.path, target);
    return isLookUp ? codeOf(operand.path) : reach(flow, draft, operand, target);
  });
  const isCopied = pieces.every((piece) => typeof piece === 'string');
  if (isCopied && differsByDeployment(flow, start, target))
    throw new Refusal('domain-out-of-reach', start.path);
  const [lead = '', ...rest] = compact([
    hasScheme(flow, start, operands) ? '' : 'https://',
    ...pieces,
  ]);
  const first = typeof lead === 'string' ? lead.replace(SCHEME, 'https://') : lead;
  return { pieces: [first, ...rest], hasSlash };
}

/** A copy of one deployment's host would be wrong in the others, except beside that host itself. */
function differsByDeployment(flow: Flow, url: Ref, target: NodePath): boolean {
  const texts = flow.strings(url);
  const management = texts.filter((text) => text.includes('/api/v2'));
  const isBeside = textsOf(flow, url).some(({ parts }) =>
    parts.some((part) => !part.hole && scriptOf(part.literal) === scriptOf(target)),
  );
  const hosts = [
    ...(management.length > 0 ? management : texts).map(hostOf),
    ...(isBeside ? [] : deployedHosts(flow, url)),
  ];
  return unique(hosts.filter((host) => host !== '' && !host.includes(HOLE))).length > 1;
}

function hasScheme(flow: Flow, url: Ref, [head = '', ...rest]: readonly Operand[]): boolean {
  if (typeof head === 'string') return SCHEME.test(filledIn(flow, url, head));
  const texts = urlsOf(flow, [head]);
  if (texts.some((text) => SCHEME.test(text))) return true;
  // A URL that the app makes of one value and a path has its scheme in that value.
  if (rest.length === 0 && isConcatenation(url.path)) return true;
  const isUnseen = texts.every((text) => text.startsWith(HOLE));
  return isUnseen && NAMES_URL.test(flow.externals(head)[0]?.signature ?? '');
}

function filledIn({ app }: Flow, url: Ref, text: string): string {
  return withHttpVariables(app, scriptOf(url.path).file, text);
}

/** Where the path starts in a URL, or -1. */
function pathStart(url: string): number {
  return url.indexOf('/', SCHEME.exec(url)?.[0].length);
}

/** The operands of a string up to the slash that ends its host, which the last may hold unseen. */
function hostOperands(
  flow: Flow,
  url: Ref,
  inEveryRun: boolean,
): { operands: Operand[]; hasSlash: boolean } {
  const found: Operand[] = [];
  const pending: Operand[] = [url];
  let prefix = '';
  let descents = 0;
  let hasSlash = false;
  for (let at = pending.shift(); at !== undefined; at = pending.shift()) {
    const operand = spelled(at);
    if (typeof operand === 'string') {
      hasSlash = prefix.endsWith(HOLE) && BARE_PATH.test(operand);
      if (hasSlash) break;
      const end = pathStart(prefix + operand);
      found.push(end < 0 ? operand : operand.slice(0, end - prefix.length).trimStart());
      if (end >= 0) break;
      prefix += operand;
    } else if (isConcatenation(operand.path)) {
      pending.unshift(...operandsOf(operand));
    } else if (
      flow.strings(operand).some((value) => pathStart(value) >= 0) ||
      (inEveryRun && differsByRun(flow, operand))
    ) {
      // The operand holds a path or other hosts too, so this host has to be taken out of it.
      if (++descents > MAX_DESCENT) throw new Refusal('domain-out-of-reach', operand.path);
      pending.unshift(...partsOf(flow, operand));
    } else {
      found.push(operand);
      prefix += flow.strings(operand)[0] ?? HOLE;
    }
  }
  return { operands: found.filter((operand) => operand !== ''), hasSlash };
}

/** Whether another caller or instance may give an expression another value. */
function differsByRun(flow: Flow, at: Ref): boolean {
  const valuesAt = (place: Ref): string => unique(identitiesOf(flow, place)).join();
  return (
    withoutIdleContext(at).frame !== undefined &&
    flow.tryAt(at.path, () => valuesAt(ref(at.path))) !== valuesAt(at)
  );
}

/** A literal's text; any other operand as it is. */
function spelled(operand: Operand): Operand {
  if (typeof operand === 'string') return operand;
  const { path } = operand;
  return is(path, 'TemplateElement') ? render(literalText(path)) : (stringOf(path) ?? operand);
}

function partsOf(flow: Flow, at: Ref): Operand[] {
  const origin = flow.origins(at).find(({ kind }) => kind !== 'primitive');
  if (origin && isStep(origin) && !isServed(flow, origin.from.path)) return [origin.from];
  if (origin?.kind === 'text')
    return origin.parts.map((part) => (part.hole ? part.hole : part.text));
  throw new Refusal('domain-out-of-reach', at.path);
}
