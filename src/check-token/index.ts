export { decodeToken } from './decode.js';
export { describeInspection } from './describe.js';
export { inspectToken } from './inspect.js';
export { readToken } from './read.js';
