import { defineTransform } from '../src/jscodeshift/define-transform.js';

/** Logins through auth0.js: `WebAuth`'s options, and those of each call on it. */
export default defineTransform('web-auth-config');
