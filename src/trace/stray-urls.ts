import type { NodePath } from '@babel/traverse';
import type { Flow } from '../flow/flow.js';
import { ref } from '../flow/ref.js';
import { calleeName, descendants, is, isCall, parentOf } from '../flow/syntax.js';
import { concatenate, literalText } from '../flow/text.js';
import { render } from '../flow/values.js';
import { unique } from '../project/collections.js';
import { wholeString } from './hand-built-logins.js';
import type { Request } from './http/types.js';
import { managementUrls, type Tenant } from './urls.js';

const NAMES_RESOURCE = /api\/v2|users\/|device-credentials/;
const AFFECTED_PATH = /^(?:users\/.|device-credentials)/;
const ONLY_LOOKS = /^(?:startsWith|indexOf|includes|log|warn|error|debug)$/;

/** The net under the search for requests: Management URLs that reach none that was recognised. */
export function strayUrls(flow: Flow, requests: readonly Request[], tenant: Tenant): NodePath[] {
  const sent = new Set(
    requests
      .flatMap(({ url }) => concatenate(flow, url))
      .flatMap(({ parts }) => parts.flatMap((part) => (part.hole ? [] : part.literal))),
  );
  const pieces = flow.names
    .scripts('api/v2')
    .flatMap(({ program }) => descendants(program))
    .filter((path) => is(path, 'StringLiteral', 'TemplateElement') && !sent.has(path))
    .filter((path) => NAMES_RESOURCE.test(render(literalText(path))));
  const isAffected = (url: NodePath): boolean =>
    managementUrls(flow, [ref(url)], tenant).some(
      ({ host, path }) => host === 'tenant' && AFFECTED_PATH.test(path),
    );
  return unique(pieces.map(wholeString)).filter((url) => !isOnlyLookedAt(url) && isAffected(url));
}

function isOnlyLookedAt(url: NodePath): boolean {
  const call = url.key === 'object' ? parentOf(parentOf(url)) : parentOf(url);
  if (!isCall(call)) return false;
  return calleeName(call) === 'String'
    ? isOnlyLookedAt(call)
    : ONLY_LOOKS.test(calleeName(call) ?? '');
}
