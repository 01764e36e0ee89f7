import { callsNamed } from '../calls.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import type { Ref } from '../ref.js';
import { identity, step } from '../values.js';
import { orOpaque } from './shared.js';

const READS = /^\[fs(?:-extra)?\](?:\.promises)?\.read(?:File|J[sS][oO][nN])(?:Sync)?$/;
const WRITERS = ['writeFile', 'writeFileSync', 'writeJson', 'writeJsonSync'];

/** A file that the app reads holds what the app writes to the same path. */
export const files: Model = {
  call(flow, call) {
    const [path] = call.args;
    if (!path || !call.is(READS)) return undefined;
    const wanted = spellingsOf(flow, path);
    const contents = callsNamed(flow, ...WRITERS).flatMap(({ args: [target, content] }) => {
      const isSameFile = target && spellingsOf(flow, target).some((one) => wanted.includes(one));
      return isSameFile && content ? content : [];
    });
    return orOpaque(contents.map((content) => step('storage', content)));
  },
};

/** A path is known by its text or, when it is computed, by the place that computes it. */
function spellingsOf(flow: Flow, path: Ref): string[] {
  return [...flow.strings(path), ...flow.values(path).map(identity)];
}
