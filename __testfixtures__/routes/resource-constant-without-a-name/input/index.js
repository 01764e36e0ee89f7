import { load } from './api.js';

export function signIn() {
  location.href = 'https://login.acme.com/authorize?client_id=abc&response_type=id_token&scope=openid';
}

const token = new URLSearchParams(location.hash.slice(1)).get('id_token');
load(token, location.pathname.slice(1));
