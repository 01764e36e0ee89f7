export const HEADER_KEY_TOKEN = 'Authorization';
