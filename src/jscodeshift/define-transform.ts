// Built as CommonJS, because jscodeshift loads a transform with `require`.
import { createRequire } from 'node:module';
import type { API, FileInfo, Options } from 'jscodeshift';
import type { TransformName } from '../plan/types.js';

type Engine = typeof import('./transform-file.js');

export type Transform = (file: FileInfo, api: API, options: Options) => Promise<string | undefined>;

export function defineTransform(name: TransformName | 'all'): Transform {
  const { engine } = createRequire(__filename)('#engine') as { engine: Engine };
  return (file, api, options) => engine.transformFile(name, file, api, options);
}
