export const API = '/api';
export const VERSION = '/v2';
