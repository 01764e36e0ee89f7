// Built as CommonJS, because jscodeshift loads a transform with `require`.
import { pathToFileURL } from 'node:url';
import type { API, FileInfo, Options } from 'jscodeshift';
import type { TransformName } from '../plan/types.js';

type Engine = typeof import('./transform-file.js');

export type Transform = (file: FileInfo, api: API, options: Options) => Promise<string | undefined>;

// jscodeshift recompiles whatever a transform requires, and where @babel/preset-env is installed it
// turns `import()` into `require()`. Either breaks the engine, which is made of ES modules.
const importUncompiled = new Function('url', 'return import(url)') as (
  url: string,
) => Promise<Engine>;

export function defineTransform(name: TransformName | 'all'): Transform {
  return async (file, api, options) => {
    const engine = await importUncompiled(pathToFileURL(require.resolve('#transform-file')).href);
    return engine.transformFile(name, file, api, options);
  };
}
