import { beforeAll, describe, it } from 'vitest';
import { migrate } from '../../transforms/index.js';
import type { LaunchBrowser } from './harness/device.js';
import { PROPERTIES, propertiesOf } from './harness/properties.js';
import { holdTrial, TRIAL_TIMEOUT_MS, type Migration, type Trial } from './harness/trial.js';
import { JOURNEYS, type AppName } from './journeys.js';

const codemod: Migration = (cwd) => migrate({ cwd, paths: ['.'], allowDirty: true });

/** Declares one test for each property of the app under the codemod. */
export function prove(app: AppName, launchBrowser?: LaunchBrowser): void {
  describe(app, () => {
    let trial: Trial;
    beforeAll(async () => {
      trial = await holdTrial(app, JOURNEYS[app], codemod, launchBrowser);
    }, TRIAL_TIMEOUT_MS);

    for (const property of propertiesOf(app)) it(property, () => PROPERTIES[property](trial));
  });
}
