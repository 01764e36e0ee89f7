import type { Host } from './hosts.js';

export interface SentRequest {
  readonly method: string;
  readonly url: URL;
  /** The URL, headers and body: everywhere that a token could ride. */
  readonly content: string;
}

/** All that an app can reach. It answers in-process, so no request opens a socket. */
export class Network {
  readonly requests: SentRequest[] = [];

  constructor(
    private readonly hosts: Record<string, Host>,
    private readonly onProblem: (problem: string) => void,
  ) {}

  async fetch(request: Request): Promise<Response> {
    const response =
      request.method === 'OPTIONS' ? new Response(null, { status: 204 }) : await this.send(request);
    return allowCrossOrigin(request, response);
  }

  private async send(request: Request): Promise<Response> {
    const { method } = request;
    const url = new URL(request.url);
    this.requests.push({ method, url, content: await contentOf(request) });

    const response =
      (await this.hosts[url.host]?.fetch(request)) ?? new Response('Unknown host', { status: 502 });
    if (response.status >= 400) {
      const answer = `${response.status} ${await response.clone().text()}`;
      this.onProblem(`${method} ${url.origin}${url.pathname}: ${answer}`);
    }
    return response;
  }
}

async function contentOf(request: Request): Promise<string> {
  // A browser keeps fragments to itself, though jsdom puts them in the referrer.
  const withoutFragment = (url: string): string => url.replace(/#.*/, '');
  const headers = [...request.headers]
    // Cookies go only to the app's own host, and are judged as storage.
    .filter(([name]) => name !== 'cookie')
    .map(([name, value]) => (name === 'referer' ? withoutFragment(value) : value));
  return [withoutFragment(request.url), ...headers, await request.clone().text()].join('\n');
}

function allowCrossOrigin({ headers }: Request, response: Response): Response {
  const allowed = new Response(response.body, response);
  allowed.headers.set('access-control-allow-origin', headers.get('origin') ?? '*');
  allowed.headers.set('access-control-allow-credentials', 'true');
  allowed.headers.set('access-control-allow-methods', 'GET, POST, PATCH, DELETE');
  allowed.headers.set(
    'access-control-allow-headers',
    headers.get('access-control-request-headers') ?? '',
  );
  return allowed;
}
