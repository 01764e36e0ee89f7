import { defineTransform } from '../src/jscodeshift/define-transform.js';

/** Logins through the other SDKs: the spa-js family, React Native and the server SDKs. */
export default defineTransform('sdk-config');
