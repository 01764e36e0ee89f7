import type { KnownLibraries } from '../project/types.js';

/** How a copy of one of Auth0's browser SDKs shows among an app's own files. */
export const AUTH0_LIBRARIES: KnownLibraries = {
  banners: [
    ['auth0-js', /^[\s/*!]*auth0[-.]js v(\d+\.\d+\.\d+)\S* *(?:$|\|)/im],
    ['auth0-lock', /^[\s/*!]*(?:auth0-)?lock v(\d+\.\d+\.\d+)\S* *(?:$|\|)/im],
    ['auth0-angular', /Angular SDK to use with Auth0\s[\s*]*@version v(\d+\.\d+\.\d+)/],
  ],
  fileName:
    /^(angular-)?(auth0(-(js|lock|angular|spa-js|widget))?|lock)(-passwordless)?([-.]v?\d+)*(\.(min|esm|production|development))*\.js$/i,
  relevantText: /auth0|api\/v2|id_?token/i,
};
