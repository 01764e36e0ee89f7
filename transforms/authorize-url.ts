import { defineTransform } from '../src/jscodeshift/define-transform.js';

/** Hand-built `/authorize` URLs. */
export default defineTransform('authorize-url');
