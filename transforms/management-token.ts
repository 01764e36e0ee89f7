import { defineTransform } from '../src/jscodeshift/define-transform.js';

/** Management API calls: the access token takes the place of the ID token. */
export default defineTransform('management-token');
