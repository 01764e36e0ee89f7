import { defineTransform } from '../src/jscodeshift/define-transform.js';

/** Password and passwordless requests to `/oauth/token`. */
export default defineTransform('token-endpoint');
