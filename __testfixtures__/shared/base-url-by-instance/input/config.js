export const AUTH0_DOMAIN = process.env.AUTH0_DOMAIN;
