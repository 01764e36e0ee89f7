import type { NodePath } from '../../ast/path.js';
import { scriptOf } from '../../project/script.js';
import type { Script } from '../../project/types.js';
import { sourceOf } from '../../syntax/nodes.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import { wholeExport } from '../modules.js';
import { callAt, calleeRef, type Ref } from '../ref.js';
import { isExternal } from '../values.js';

/** Each library's value that is the parsed body of a GET, whose first argument is the URL. */
const BODIES =
  /^(?:fetch\(\)\.json\(\)|\[axios\](?:\.get)?\(\)\.data|\[@angular\/common\]\.HttpClient\(\)\.get\(\)|(?:\$|jQuery|\[jquery\])\.getJSON\(\))$/;
/** A path on the app's own origin. */
const OWN_JSON = /^(?:(?:\.|\u{FFFC})?\/)?([\w-][\w./-]*\.json)(?:\?|$)/u;

/** An app that fetches its settings when it starts gets the JSON file that it serves. */
export const servedJson: Model = {
  call(flow, { site }) {
    const callees = flow.externals(calleeRef(site));
    const [file] = callees.flatMap((callee) => {
      const url = (callee.calls.findLast(({ args }) => args.length > 0) ?? callAt(site)).args[0];
      return BODIES.test(`${callee.signature}()`) ? servedAt(flow, url) : [];
    });
    return file && wholeExport(file);
  },

  member(flow, object, name) {
    const isBody = isExternal(object) && BODIES.test(`${object.signature}.${name}`);
    const [file] = isBody ? servedAt(flow, object.calls.at(-1)?.args[0]) : [];
    return file && wholeExport(file);
  },
};

/** The one file whose path ends as the URL does. */
function servedAt(flow: Flow, url: Ref | undefined): readonly Script[] {
  // Tracing every URL whose response is read would be costly.
  const [spelled = '', ...others] =
    url && /\.json|config|settings/i.test(sourceOf(url.path)) ? flow.strings(url) : [];
  const path = others.length === 0 ? OWN_JSON.exec(spelled)?.[1] : undefined;
  if (!path) return [];
  const files = flow.app.search('', ['json']).filter(({ name }) => `/${name}`.endsWith(`/${path}`));
  return files.length === 1 ? flow.names.parseAll(files) : [];
}

/** Whether a value is in such a file. Each deployment may serve its own, so code must not copy the value. */
export function isServed({ app }: Flow, value: NodePath): boolean {
  const { file } = scriptOf(value);
  return file.kind === 'json' && app.importers(file).length === 0;
}
