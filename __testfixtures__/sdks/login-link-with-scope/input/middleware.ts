import { auth0 } from './lib/auth0';
export const middleware = (req: any) => auth0.middleware(req);
