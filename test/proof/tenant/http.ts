import type { Context } from 'hono';

export type Parameters = Partial<Record<string, string>>;

/** Auth0's Authentication API takes JSON and form bodies alike. */
export async function readParameters({ req }: Context): Promise<Parameters> {
  return req.header('content-type')?.includes('json')
    ? req.json<Parameters>()
    : Object.fromEntries(new URLSearchParams(await req.text()));
}

export function bearerToken({ req }: Context): string {
  return /^Bearer (\S+)$/.exec(req.header('authorization') ?? '')?.[1] ?? '';
}
