import http from 'node:http';
import { createRequire } from 'node:module';
import { duplexPair } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { compileFunction } from 'node:vm';
import type { Host } from './hosts.js';
import type { Network } from './network.js';

/** Runs a Node web server whose requests, in and out, pass through the test network alone. */
export function serverHost(program: string, network: Network): Host {
  const server = http.createServer();
  const gateway = gatewayTo(network);
  const request = (options: http.RequestOptions): http.ClientRequest =>
    requestTo(gateway, { ...options, agent: undefined });
  const createServer = (listener: http.RequestListener): object => ({
    listen: () => server.on('request', listener),
  });
  const standIns: Record<string, object> = {
    http: { ...http, createServer, request, get: undefined },
    https: { Agent: http.Agent, request },
  };
  const builtIn = createRequire(import.meta.url);
  compileFunction(program, ['require', 'fetch'])(
    (name: string): unknown => standIns[name.replace('node:', '')] ?? builtIn(name),
    (url: string, init?: RequestInit) => network.fetch(new Request(url, init)),
  );
  return { fetch: (incoming) => answer(server, incoming) };
}

/** Node's own HTTP client and server, joined by a pair of streams instead of a socket. */
function requestTo(server: http.Server, options: http.RequestOptions): http.ClientRequest {
  const [near, far] = duplexPair();
  server.emit('connection', far);
  return http.request({ ...options, createConnection: () => near });
}

function gatewayTo(network: Network): http.Server {
  return http.createServer(async (request, response) => {
    const body = await buffer(request);
    const reply = await network.fetch(
      new Request(`https://${request.headers.host}${request.url}`, {
        method: request.method,
        headers: headersOf(request),
        body: body.length > 0 ? new Uint8Array(body) : null,
      }),
    );
    response.writeHead(reply.status, [...reply.headers].flat()).end(await reply.text());
  });
}

async function answer(server: http.Server, request: Request): Promise<Response> {
  const { host, pathname, search } = new URL(request.url);
  const body = await request.text();
  const reply = await new Promise<http.IncomingMessage>((resolve, reject) => {
    const headers = Object.fromEntries(request.headers);
    requestTo(server, { host, path: pathname + search, method: request.method, headers })
      .on('response', resolve)
      .on('error', reject)
      .end(body);
  });
  return new Response(String(await buffer(reply)), {
    status: reply.statusCode,
    headers: headersOf(reply),
  });
}

function headersOf({ headersDistinct }: http.IncomingMessage): [string, string][] {
  return Object.entries(headersDistinct).flatMap(([name, values = []]) =>
    values.map((value): [string, string] => [name, value]),
  );
}
