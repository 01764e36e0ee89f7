import { urlSettings, type UrlSetting } from '../project/settings.js';
import type { App } from '../project/types.js';
import { NAMES_AUDIENCE, TENANT_HOST } from './protocol.js';

/** A helper may add it to the name that the code spells. */
const BUNDLER_PREFIX = /^(?:REACT_APP|VUE_APP|VITE|NEXT_PUBLIC|GATSBY)_/;

/** The settings that code reads and that are URLs of the Management API, other than as an audience. */
export function managementSettings(app: App): UrlSetting[] {
  return urlSettings(app, '/api/v2').filter(({ key, value }) => {
    const [, host = '', resource] =
      /^https:\/\/([^/]+)\/api\/v2(?:\/?$|\/(users|device-credentials))/.exec(value) ?? [];
    // The host may come from another variable, or be filled in by code.
    const mayBeTenant =
      TENANT_HOST.test(host) ||
      (/^[${%<]/.test(host) && (resource !== undefined || /auth0|tenant/i.test(host)));

    return (
      mayBeTenant &&
      !NAMES_AUDIENCE.test(key) &&
      app.search(key.replace(BUNDLER_PREFIX, '')).length > 0
    );
  });
}

/** The variables of `.env` files that hold the API's path, with no host. */
export function pathVariables(app: App): string[] {
  return app
    .environmentFiles()
    .flatMap(({ text }) => text.match(/\b\w+(?=\s*=\s*['"]?\/?api\/v2\b)/g) ?? []);
}
