export { readToken as currentToken, readAccessToken } from './session';
