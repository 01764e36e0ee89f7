import { HTTP_METHODS } from '../../auth0/http-clients.js';
import { entryRefs } from '../../flow/entries.js';
import type { Flow } from '../../flow/flow.js';
import { readProperty } from '../../flow/properties.js';
import type { Ref } from '../../flow/ref.js';
import { isStep, type External, type Value } from '../../flow/values.js';
import { unique } from '../../project/collections.js';

/** What any of these objects has under any of these keys. */
export function optionRefs(flow: Flow, options: readonly Ref[], keys: readonly string[]): Ref[] {
  if (keys.length === 0) return [];
  return options.flatMap((object) => entryRefs(flow, object, keys));
}

/** The options that an instance was made with, the latest first. */
export function instanceOptions(sender: External | undefined): Ref[] {
  return sender ? sender.calls.flatMap(({ args }) => args.slice(0, 1)).reverse() : [];
}

/** What the app has assigned to a member of a client, such as `defaults.baseURL`. */
export function assignedTo(flow: Flow, sender: External, keys: readonly string[], at: Ref): Ref[] {
  const holders = keys
    .slice(0, -1)
    .reduce<readonly Value[]>(
      (objects, key) => flow.resolve(readProperty(flow, objects, key, at)),
      [sender],
    );
  return readProperty(flow, holders, keys.at(-1) ?? '', at)
    .filter(isStep)
    .map(({ from }) => from);
}

/** The verbs that some expressions may name. */
export function spelledMethods(flow: Flow, spelled: readonly Ref[]): string[] {
  const verbs = spelled
    .flatMap((at) => [...flow.strings(at), ...angularMethods(flow, at)])
    .map((text) => text.toUpperCase())
    .filter((text) => HTTP_METHODS.includes(text));
  if (verbs.length > 0) return unique(verbs);
  const isLeftOut = (at: Ref): boolean => flow.values(at).every(({ kind }) => kind === 'primitive');
  return spelled.length > 0 && spelled.every(isLeftOut) ? ['GET'] : [];
}

function angularMethods(flow: Flow, at: Ref): string[] {
  return flow
    .externals(at, /\.RequestMethod\.\w+$/)
    .map(({ signature }) => signature.replace(/.*\./, ''));
}
