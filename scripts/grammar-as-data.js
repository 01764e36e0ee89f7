import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(import.meta.url);

/** An esbuild plugin that writes out the tables of src/ast/grammar.cjs, so that the bundle needs no @babel/types. */
export const grammarAsData = {
  name: 'grammar-as-data',
  setup(build) {
    build.onLoad({ filter: /[\\/]ast[\\/]grammar\.cjs$/ }, ({ path }) => {
      const lines = Object.entries(require(path)).map(([name, value]) =>
        typeof value === 'function'
          ? `exports.${name} = require('@babel/types/lib/validators/${name}.js').default;`
          : `exports.${name} = JSON.parse(${JSON.stringify(JSON.stringify(value))});`,
      );
      return { contents: lines.join('\n'), resolveDir: dirname(path) };
    });
  },
};
