import type { NodePath } from '../ast/path.js';
import { SETTING_CONSTANTS } from '../auth0/oidc-libraries.js';
import type { Layout } from '../auth0/sdk-types.js';
import { entryOrigins, isBag, settersOf } from '../flow/entries.js';
import type { Flow } from '../flow/flow.js';
import { membersOf } from '../flow/properties.js';
import { childRefs, ref, type Call, type Ref } from '../flow/ref.js';
import { concatenate, textsOf } from '../flow/text.js';
import { HOLE, isStep, render, step, type Origin, type Text } from '../flow/values.js';
import { child, is, isSpread, keyOf } from '../syntax/nodes.js';
import { withEnvironment } from './environment.js';
import { findParameter, type ParameterSyntax } from './parameter-text.js';

export const SETTING_NAMES = ['audience', 'scope', 'responseType'] as const;

export type SettingName = (typeof SETTING_NAMES)[number];

/** The places that a login can keep its settings in. */
export type Settings =
  /** An SDK's options object. */
  | { readonly kind: 'options'; readonly call: Call; readonly layout: Layout }
  /** Protocol parameters in an object or a `URLSearchParams`. */
  | { readonly kind: 'entries'; readonly bag: Ref }
  /** Protocol parameters given one by one: by calls on a `URL`, or as `[name, value]` pairs. */
  | { readonly kind: 'setters'; readonly calls: readonly Call[] }
  /** Protocol parameters spelled in a string. */
  | { readonly kind: 'text'; readonly text: Text; readonly syntax: ParameterSyntax };

export interface Setting {
  /** The expressions that give it; none when it is spelled in a string. */
  readonly refs: readonly Ref[];
  /** What it may be, holes marked. Empty when it is absent. */
  readonly strings: readonly string[];
  /** It may also be set by an object that cannot be seen. */
  readonly isOpen: boolean;
  /** It is written out, if only as `undefined`, and so overrides the client's. */
  readonly isPresent: boolean;
}

export const ABSENT: Setting = { refs: [], strings: [], isOpen: false, isPresent: false };

const SETTING_KEY =
  /^(?:audience|scope|responseType|scopes|auth|authorization|options|(?:auth|extra)\w*Param\w+)$/;

export function protocolName(name: string): string {
  return name === 'responseType' ? 'response_type' : name;
}

/** `name` may be any protocol parameter, such as `state`, where the settings are a request's. */
export function readSetting(flow: Flow, settings: Settings, name: string): Setting {
  switch (settings.kind) {
    case 'options': {
      const { layout, call } = settings;
      const paths =
        name === 'audience' ? [layout.audience, layout.otherAudience] : [pathOf(layout, name)];
      const options = call.args[layout.argument];
      return toSetting(
        flow,
        paths.flatMap((path) => (options && path ? nested(flow, options, path) : [])),
      );
    }
    case 'entries':
      return toSetting(flow, entryOrigins(flow, settings.bag, [protocolName(name)]));
    case 'setters': {
      const values = settersFor(flow, settings.calls, name).flatMap(({ args }) => args[1] ?? []);
      return toSetting(
        flow,
        values.map((value) => step('property', value)),
      );
    }
    case 'text': {
      const rendered = render(settings.text);
      const found = findParameter(rendered, settings.syntax, protocolName(name));
      return {
        ...ABSENT,
        strings: found.map(({ value }) => value),
        isPresent: found.length > 0,
        isOpen: rendered.includes(`&${HOLE}`),
      };
    }
  }
}

export function settersFor(flow: Flow, calls: readonly Call[], name: string): Call[] {
  return calls.filter(({ args: [key] }) => flow.strings(key).includes(protocolName(name)));
}

/** The expression that hands options to a call: `options`, or that of `{ timeout, ...options }`. */
export function passedOptions(options: NodePath | undefined): NodePath | undefined {
  if (!options || !is(options, 'ObjectExpression', 'JSXOpeningElement')) return options;
  const members = membersOf(ref(options)).map(({ path }) => path);
  const [spread, ...others] = members.filter(isSpread);
  const hasOwnSettings = members.some((member) => SETTING_KEY.test(keyOf(member) ?? ''));
  return spread && others.length === 0 && !hasOwnSettings ? child(spread, 'argument') : undefined;
}

/** A setting that the layout does not name sits beside the scope. */
function pathOf(layout: Layout, name: string): readonly string[] | undefined {
  if (name === 'scope' || name === 'responseType') return layout[name];
  return layout.scope && [...layout.scope.slice(0, -1), name];
}

export function readOption(flow: Flow, options: Ref | undefined, path: readonly string[]): Setting {
  return options ? toSetting(flow, nested(flow, options, path)) : ABSENT;
}

function nested(flow: Flow, object: Ref, [key, ...rest]: readonly string[]): Origin[] {
  if (key === undefined) return [step('property', object)];
  return flow
    .property(object, key)
    .flatMap((origin) => (isStep(origin) ? nested(flow, origin.from, rest) : origin));
}

function toSetting(flow: Flow, origins: readonly Origin[]): Setting {
  const refs = origins.filter(isStep).map(({ from }) => from);
  const isUnset = (at: Ref): boolean => flow.values(at).every(({ kind }) => kind === 'primitive');
  const strings = refs.filter((at) => !isUnset(at)).flatMap((at) => settingValues(flow, at));
  return {
    refs,
    strings: strings.filter((text) => text !== ''),
    isOpen: origins.some(({ kind }) => kind === 'unknown' || kind === 'external'),
    isPresent: refs.length > 0,
  };
}

/** What a setting's expression may spell. An array counts as its words, a library's constant as its value. */
export function settingValues(flow: Flow, at: Ref): string[] {
  const spelled = (one: Ref): string[] =>
    textsOf(flow, one).map((text) => withEnvironment(flow, text));
  const values = flow.values(at);
  const known = values.flatMap((value) => {
    if (value.kind === 'external') return SETTING_CONSTANTS[value.signature] ?? [];
    if (value.kind !== 'object' || !is(value.at.path, 'ArrayExpression')) return [];
    const words = membersOf(value.at).map((word) => (isSpread(word.path) ? [] : spelled(word)));
    return words.map(([only = HOLE, ...others]) => (others.length === 0 ? only : HOLE)).join(' ');
  });
  return known.length > 0 && known.length === values.length ? known : spelled(at);
}

/** The settings that a request's body or a URL's query holds. */
export function settingsIn(flow: Flow, operands: readonly Ref[]): Settings | undefined {
  const [text] = concatenate(flow, operands).sort((a, b) => b.parts.length - a.parts.length);
  const isParameters = (at: Ref): boolean =>
    flow
      .values(at)
      .some((value) => value.kind === 'object' || value.kind === 'merged' || isBag(value));
  const bag = text?.parts.find((part) => part.hole && isParameters(part.hole))?.hole;
  if (bag) return pairsIn(flow, bag) ?? { kind: 'entries', bag };
  if (!text || text.parts.every((part) => part.hole)) return undefined;
  return { kind: 'text', text, syntax: /^\s*\{\s*"/.test(render(text)) ? 'json' : 'query' };
}

/** `new URLSearchParams([[name, value], …])`, whose pairs read like the arguments of setters. */
function pairsIn(flow: Flow, bag: Ref): Settings | undefined {
  const params = flow.values(bag).find(isBag);
  const list = params?.calls[0]?.args[0];
  if (!params || !list || !is(list.path, 'ArrayExpression')) return undefined;
  const pairs = childRefs(list, 'elements').map((site) => ({
    site,
    args: childRefs(site, 'elements'),
  }));
  return { kind: 'setters', calls: [...pairs, ...settersOf(flow, params)] };
}
