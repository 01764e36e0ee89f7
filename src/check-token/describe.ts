import { describeEndpoint } from '../auth0/endpoints.js';
import { type Paint, paragraphs, printable, table, wrap } from '../report/terminal.js';
import type { Inspection, TokenKind } from './inspect.js';

const KINDS: Record<TokenKind, string> = {
  management: 'This is an access token for the Management API.',
  id: 'This is an ID token.',
  'other-api': 'This is an access token for another API.',
  opaque: 'This is an opaque token: it has no claims to read.',
};

/** Shows the audience, expiry and scopes: never the token, nor whose it is. */
export function describeInspection(inspection: Inspection, paint: Paint): string {
  const { kind, problems } = inspection;
  const isReadable = kind !== 'opaque';
  return paragraphs([
    [paint('bold', KINDS[kind])],
    isReadable ? listClaims(inspection) : [],
    listEndpoints(inspection),
    problems
      .flatMap((problem) => wrap(`Problem: ${problem}`, '', '  '))
      .map((line) => paint('red', line)),
    [`The token was read offline. ${isReadable ? 'Its signature' : 'It'} was not verified.`],
  ]);
}

function listClaims({ audiences, expires, scopes }: Inspection): string[] {
  const rows = [
    ['Audience', audiences.join(', ') || 'none'],
    ['Expiry', expires?.toISOString().replace('.000', '') ?? 'none'],
    ['Scopes', scopes.join(' ') || 'none'],
  ];
  return table(rows, '  ').map(printable);
}

function listEndpoints({ endpoints, scopes }: Inspection): string[] {
  if (endpoints.length === 0) return [];
  const rows = endpoints.map((endpoint) => [
    describeEndpoint(endpoint),
    scopes.includes(endpoint.anyUserScope) ? 'for any user' : 'for its own user',
  ]);
  return ['Of the endpoints that took ID tokens, its scopes allow:', ...table(rows, '  ')];
}
