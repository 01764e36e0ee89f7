export { readToken as currentToken } from './session';
