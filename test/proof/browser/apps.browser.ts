import { afterAll } from 'vitest';
import { prove } from '../prove.js';
import { ChromiumBrowser } from './chromium-browser.js';
import { launchChromium } from './launch.js';

const chromium = await launchChromium();
afterAll(() => chromium.close());

// The redirect flow, Lock's form, a silent login through a real frame, and an upgraded script tag.
for (const app of [
  'stored-token-renewal',
  'lock-multifactor',
  'own-audience-spa-js',
  'upgrade-lock-script-tag',
] as const) {
  prove(app, (surroundings) => ChromiumBrowser.openIn(chromium, surroundings));
}
