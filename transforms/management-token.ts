import { defineTransform } from '#define-transform';

/** Management API calls: the access token takes the place of the ID token. */
export default defineTransform('management-token');
