// The one bundle behind the command, the library and the transforms.
export { transformFile } from '../src/jscodeshift/transform-file.js';
export * as library from '../transforms/index.js';
export { main } from './command.js';
