export const TOKEN_COOKIE = 'token';
export const ACCESS_TOKEN_COOKIE = 'access_token';
