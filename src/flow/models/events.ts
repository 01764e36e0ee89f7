import type { Model } from '../model.js';
import { callAt, ref } from '../ref.js';
import { step } from '../values.js';

/** Listener methods, the methods that fire their events, and how many parameters come before the payload. */
const EMITTERS = [
  { listens: /^(?:on|once|addListener)$/, fires: ['emit'], skipped: 0 },
  { listens: /^\$on$/, fires: ['$broadcast', '$emit'], skipped: 1 },
];

const GENERAL_EMITTER = /event|emitter|mitt|vue|scope/i;

export const events: Model = {
  callback(flow, { name, args, argument, receiver }, parameter) {
    const emitter = argument === 1 ? EMITTERS.find(({ listens }) => listens.test(name)) : undefined;
    if (!emitter || parameter < emitter.skipped) return undefined;
    // A library fires its own events, whatever the app fires under the same name.
    if (flow.externals(receiver).some(({ root }) => !GENERAL_EMITTER.test(root))) return undefined;
    const names = flow.strings(args[0]);
    const payloads = emitter.fires
      .flatMap((method) => flow.names.find('call', method))
      .map((path) => callAt(ref(path)).args)
      .filter(([event]) => flow.strings(event).some((fired) => names.includes(fired)))
      .flatMap((fired) => fired[1 + parameter - emitter.skipped] ?? [])
      .map((payload) => step('library', payload));
    return payloads.length > 0 ? payloads : undefined;
  },
};
