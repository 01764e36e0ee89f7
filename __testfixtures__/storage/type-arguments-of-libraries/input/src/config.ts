import Conf from 'conf';
export const config = new Conf<{ token?: string; userId?: string }>({ projectName: 'acme' });
export const AUTH0 = 'https://acme.auth0.com';
