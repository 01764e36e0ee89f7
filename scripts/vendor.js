// The source loads these large packages with `require`, on first use. A bundler would put them in the
// chunk that starts up, where Node must scan them on every run. So each gets a bundle of its own.
const PACKAGES = ['@babel/parser', '@babel/traverse', '@babel/types', 'htmlparser2', 'semver'];

const bundleOf = (name) => `vendor/${name.replace('@', '').replace('/', '-')}`;

export const vendorEntryPoints = PACKAGES.map((name) => ({ in: name, out: bundleOf(name) }));

/** Points every import of such a package at its bundle, through package.json's `imports`. */
export const vendorPlugin = {
  name: 'vendor',
  setup(build) {
    build.onResolve({ filter: new RegExp(`^(${PACKAGES.join('|')})$`) }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path, namespace: 'vendor' },
    );
    build.onLoad({ filter: /./, namespace: 'vendor' }, ({ path }) => ({
      contents: `module.exports = require('#${bundleOf(path)}');`,
    }));
    build.onResolve({ filter: /^#vendor\// }, () => ({ external: true }));
  },
};
