export const domain = process.env.LOGIN_HOST;
