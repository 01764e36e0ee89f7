export const API = 'API';
