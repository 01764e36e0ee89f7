import { defineTransform } from '../src/jscodeshift/define-transform.js';

/** Every transform, on the calls that the file holds. */
export default defineTransform('all');
