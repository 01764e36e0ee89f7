import { callsNamed } from '../calls.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import type { Origin } from '../values.js';
import { handedOn, mentions, orOpaque } from './shared.js';

/** Listener methods, the methods that fire their events, and how many parameters come before the payload. */
const EMITTERS = [
  { listens: /^(?:on|once|addListener)$/, fires: ['emit'], skipped: 0 },
  { listens: /^\$on$/, fires: ['$broadcast', '$emit'], skipped: 1 },
];

const GENERAL_EMITTER = /event|emitter|mitt|vue|scope/i;

const usesFlux = mentions('flux', /['"]flux['"]/);

export const events: Model = {
  callback(flow, { name, args, argument, receiver }, parameter) {
    if (name === 'register' && parameter === 0 && usesFlux(flow)) return fluxActions(flow);
    const emitter = argument === 1 ? EMITTERS.find(({ listens }) => listens.test(name)) : undefined;
    if (!emitter) return undefined;
    const receivers = flow.externals(receiver);
    // A library fires its own events, whatever the app fires under the same name.
    if (receivers.some(({ root }) => !GENERAL_EMITTER.test(root))) return undefined;
    // Vue's `$on`, unlike AngularJS's, passes no event object.
    const skipped = receivers.some(({ root }) => /vue/i.test(root)) ? 0 : emitter.skipped;
    if (parameter < skipped) return undefined;

    const heard = flow.strings(args[0]);
    const payloads = callsNamed(flow, ...emitter.fires)
      .filter((fired) => flow.strings(fired.args[0]).some((event) => heard.includes(event)))
      .flatMap((fired) => fired.args[1 + parameter - skipped] ?? []);
    return payloads.length > 0 ? payloads.map(handedOn) : undefined;
  },
};

/** Every store that registers with Flux's dispatcher gets every action. */
function fluxActions(flow: Flow): Origin[] {
  return orOpaque(
    callsNamed(flow, 'dispatch')
      .flatMap(({ args }) => args.slice(0, 1))
      .map(handedOn),
  );
}
