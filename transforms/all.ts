import { defineTransform } from '#define-transform';

/** Every transform, on the calls that the file holds. */
export default defineTransform('all');
