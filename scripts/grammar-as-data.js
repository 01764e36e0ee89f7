import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** An esbuild plugin that writes out the tables and the self-contained functions of src/ast/grammar.cjs, so that the bundle needs no @babel/types. */
export const grammarAsData = {
  name: 'grammar-as-data',
  setup(build) {
    build.onLoad({ filter: /[\\/]ast[\\/]grammar\.cjs$/ }, ({ path }) => {
      const lines = Object.entries(require(path)).map(([name, value]) =>
        typeof value === 'function'
          ? `exports.${name} = ${value};`
          : `exports.${name} = JSON.parse(${JSON.stringify(JSON.stringify(value))});`,
      );
      return { contents: lines.join('\n') };
    });
  },
};
