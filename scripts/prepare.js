// npm runs this in a clone: after `npm ci`, before `npm pack`, and for an install from a git URL.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const root = realpathSync(join(import.meta.dirname, '..'));
const { env, platform } = process;

const npm = (command) => execSync(`npm ${command}`, { cwd: root, stdio: 'inherit' });

/**
 * To build a git dependency, npm runs `npm install` in a temporary clone. Under `npm install -g`
 * that run inherits `-g`, and so puts a link to the clone where the package is about to be unpacked.
 * The package would then be deleted with the clone.
 */
function undoLinkToTemporaryClone() {
  if (!env._PACOTE_NO_PREPARE_ || !env.npm_config_global_prefix) return;
  const lib = platform === 'win32' ? '' : 'lib';
  const installed = join(env.npm_config_global_prefix, lib, 'node_modules', env.npm_package_name);
  if (!existsSync(installed) || realpathSync(installed) !== root) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

// A global install gives the clone none of its dependencies.
if (!existsSync(join(root, 'node_modules/esbuild'))) {
  npm('ci --no-global --location=project --prefix=. --include=dev --ignore-scripts --no-audit');
}
npm('run build');
npm('run build:types');
undoLinkToTemporaryClone();
