import { defineTransform } from '../src/jscodeshift/define-transform.js';

/** Logins through `Auth0Lock` and `Auth0LockPasswordless`. */
export default defineTransform('lock-config');
