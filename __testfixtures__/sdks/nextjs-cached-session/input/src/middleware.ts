import type { NextRequest } from 'next/server';
import { auth0 } from './lib/auth0';
export const middleware = (req: NextRequest) => auth0.middleware(req);
