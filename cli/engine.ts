// The one bundle behind the command, the library and the transforms.
import { transformFile as transformWith } from '../src/jscodeshift/transform-file.js';

export * as library from '../transforms/index.js';
export { main } from './command.js';

export const transformFile = transformWith.bind(undefined, () => import('../transforms/all.js'));
