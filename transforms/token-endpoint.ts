import { defineTransform } from '#define-transform';

/** Password and passwordless requests to `/oauth/token`. */
export default defineTransform('token-endpoint');
