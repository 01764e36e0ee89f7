import { defineTransform } from '#define-transform';

/** Hand-built `/authorize` URLs. */
export default defineTransform('authorize-url');
