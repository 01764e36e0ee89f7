import { defineTransform } from '#define-transform';

/** Logins through the other SDKs: the spa-js family, React Native and the server SDKs. */
export default defineTransform('sdk-config');
