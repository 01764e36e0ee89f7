import type { Model } from '../model.js';
import { callAt, ref } from '../ref.js';
import { identity, OPAQUE, step } from '../values.js';

const READS = /^\[fs(?:-extra)?\](?:\.promises)?\.read(?:File|J[sS][oO][nN])(?:Sync)?$/;
const WRITERS = ['writeFile', 'writeFileSync', 'writeJson', 'writeJsonSync'];

/** A file that the app reads holds what the app writes to the same path. */
export const files: Model = {
  call(flow, call) {
    const [path] = call.args;
    if (!path || !call.is(READS)) return undefined;
    const names = (at: typeof path): string[] => [
      ...flow.strings(at),
      ...flow.values(at).map(identity),
    ];
    const written = WRITERS.flatMap((name) => flow.names.find('call', name))
      .map((site) => callAt(ref(site)).args)
      .flatMap(([target, content]) =>
        target && content && names(target).some((name) => names(path).includes(name))
          ? step('library', content)
          : [],
      );
    return written.length > 0 ? written : [OPAQUE];
  },
};
