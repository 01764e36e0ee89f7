import { VERSION } from './constants.js';

export const send = (path, token) =>
  fetch(`${process.env.IDP}/api/${VERSION}/${path}`, { headers: { Authorization: `Bearer ${token}` } });
