import type { Flow } from '../../flow/flow.js';
import { ANY_ELEMENT } from '../../flow/properties.js';
import type { Ref } from '../../flow/ref.js';
import { textsOf } from '../../flow/text.js';
import { withEnvironment } from '../../trace/environment.js';
import type { Login } from '../../trace/logins.js';
import { readOption } from '../../trace/settings.js';
import type { Survey, TracedCall } from '../../trace/survey.js';
import { urlsOf } from '../../trace/urls.js';

/** A login whose library puts its access token on a call. */
export interface Interception {
  readonly login: Login;
  /** The same token goes to URLs outside the Management API. */
  readonly isShared: boolean;
}

/** Finds the call among the URLs that a library's own interceptor is told to serve. */
export function interceptionOf(
  { flow, logins }: Survey,
  { request }: TracedCall,
): Interception | undefined {
  if (request?.client.interceptedBySdk === undefined) return undefined;
  const urls = urlsOf(flow, request.url);
  const covers = (prefix: string): boolean => urls.some((url) => url.startsWith(prefix));
  for (const login of logins.filter(({ client }) => !client)) {
    const entries = entriesOf(flow, login);
    // An entry with options of its own gets a token of its own.
    const plain = entries.filter((entry) => flow.propertyRefs(entry, 'tokenOptions').length === 0);
    const prefixes = plain.flatMap((entry) => prefixesOf(flow, entry));
    const hasOwnToken = entries.some(
      (entry) => !plain.includes(entry) && prefixesOf(flow, entry).some(covers),
    );
    if (!hasOwnToken && prefixes.some(covers))
      return { login, isShared: !prefixes.every((prefix) => prefix.includes('/api/v2')) };
  }
  return undefined;
}

function entriesOf(flow: Flow, { sdk, settings }: Login): Ref[] {
  if (!sdk?.interceptedUrls || settings.kind !== 'options') return [];
  return readOption(flow, settings.call.args[0], sdk.interceptedUrls).refs.flatMap((list) =>
    flow.propertyRefs(list, ANY_ELEMENT),
  );
}

function prefixesOf(flow: Flow, entry: Ref): string[] {
  const [uri = entry] = flow.propertyRefs(entry, 'uri');
  return textsOf(flow, uri).map((text) => withEnvironment(flow, text).replace(/\*$/, ''));
}
