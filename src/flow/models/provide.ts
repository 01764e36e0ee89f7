import type { NodePath } from '../../ast/path.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import { callAt, ref, type Call, type Ref } from '../ref.js';
import { HOLE, identity, isExternal, isText, render } from '../values.js';
import { handedOn } from './shared.js';

/** Each pair hands a value down a tree of components, under a key. */
const PAIRS = [
  { gives: 'provide', takes: 'inject', library: /^(?:\[vue\]|Vue)\./ },
  { gives: 'setContext', takes: 'getContext', library: /^\[svelte\]\./ },
] as const;

export const provide: Model = {
  call(flow, call) {
    const pair = PAIRS.find(({ takes, library }) => call.name === takes && call.is(library));
    const [key, fallback] = call.args;
    const given = pair && key ? callsUnder(flow, pair.gives, key) : undefined;
    if (!given?.length) return undefined;
    return [...given.map(({ args: [, value] }) => value), fallback].flatMap((value) =>
      value ? handedOn(value) : [],
    );
  },

  recipients(flow, { name, args: [key, value] }) {
    const pair = PAIRS.find(({ gives }) => name === gives);
    if (!pair || !key || !value || flow.app.search(TAKEN_AS_OPTION).length > 0) return undefined;
    const takers = callsUnder(flow, pair.takes, key);
    return takers?.length ? takers.map(({ site }): NodePath => site.path) : undefined;
  },
};

/** A component that lists what it injects gets it on `this`, which is not followed. */
const TAKEN_AS_OPTION = /\binject\s*:|\bgetAllContexts\b/;

/** The calls by a name whose first argument is the key; `undefined` if some key cannot be told. */
function callsUnder(flow: Flow, name: string, key: Ref): Call[] | undefined {
  const calls = flow.names.find('call', name).map((site) => callAt(ref(site)));
  const wanted = keyId(flow, key);
  const ids = calls.map(({ args: [other] }) => other && keyId(flow, other));
  if (wanted === undefined || ids.includes(undefined)) return undefined;
  return calls.filter((_, index) => ids[index] === wanted);
}

/** A key is a string, or a symbol that one place makes. */
function keyId(flow: Flow, key: Ref): string | undefined {
  const [value, ...others] = flow.values(key);
  if (!value || others.length > 0) return undefined;
  if (isText(value)) return render(value).includes(HOLE) ? undefined : render(value);
  if (!isExternal(value)) return undefined;
  if (value.signature === 'Symbol()') return identity(value);
  const [name] = value.signature === 'Symbol.for()' ? (value.calls[0]?.args ?? []) : [];
  return name && `Symbol.for ${keyId(flow, name)}`;
}
