export default defineNuxtConfig({ modules: ['@pinia/nuxt'], runtimeConfig: { public: { auth0Domain: 'acme.auth0.com' } } });
