import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of every package among a bundle's inputs. Fails the build if one has none to pass on. */
export function licenceNotices(root, inputs) {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => notice(join(root, folder)));
  return ['This package bundles code from the packages below.\n', ...notices].join(
    `\n${'-'.repeat(80)}\n\n`,
  );
}

function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}
