import { build } from 'esbuild';
import type { Files } from '../../fixtures/discover.js';
import { ROOT_ALIAS } from '../../proof/harness/bundle.js';
import { OTHER_HOSTS } from '../../proof/harness/hosts.js';
import { Network } from '../../proof/harness/network.js';
import type { Run } from '../../proof/harness/run-app.js';
import { createTenant } from '../../proof/tenant/index.js';
import { DOMAIN } from '../../proof/tenant/settings.js';
import { inFolder } from './folder.js';
import { Tab } from './tab.js';

/** Signs in and clicks each of the buttons in turn; `reload` stands for the browser's own. */
export async function runGenerated(
  files: Files,
  allowIdTokens: boolean,
  steps: readonly string[] = ['show', 'reload', 'show', 'sign-out', 'show'],
): Promise<Run> {
  const tenant = createTenant({ allowIdTokens });
  const problems: string[] = [];
  const onProblem = (problem: string): void => void problems.push(problem);
  const network = new Network({ [DOMAIN]: tenant, ...OTHER_HOSTS }, onProblem);
  const tab = new Tab(await bundle(files), { network, onProblem });

  const screens: string[] = [];
  await tab.open({ followsLogin: true });
  for (const step of steps) {
    await (step === 'reload' ? tab.open({ followsLogin: false }) : tab.click(step));
    screens.push(tab.text());
  }
  const { requests } = network;
  return { problems, screens, requests, stored: tab.stored(), tenant: tenant.state };
}

function bundle(files: Files): Promise<string> {
  const { main } = JSON.parse(files['package.json']!) as { main: string };
  return inFolder(files, async (folder) => {
    const { outputFiles } = await build({
      absWorkingDir: folder,
      entryPoints: [main],
      alias: { [ROOT_ALIAS]: folder },
      external: ['auth0-js', 'axios'],
      bundle: true,
      format: 'cjs',
      write: false,
      logLevel: 'silent',
    });
    return outputFiles[0]!.text;
  });
}
