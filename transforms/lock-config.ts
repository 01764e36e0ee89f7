import { defineTransform } from '#define-transform';

/** Logins through `Auth0Lock` and `Auth0LockPasswordless`. */
export default defineTransform('lock-config');
