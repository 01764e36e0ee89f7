import { domain } from './auth';

const headers = () => ({ Authorization: `Bearer ${localStorage.getItem('id_token')}` });

export const save = (id, data) =>
  fetch(`/api/idp/api/v2/users/${id}`, {
    method: 'PATCH',
    headers: headers(),
    body: JSON.stringify({ user_metadata: data }),
  });

export const byGateway = (id) =>
  fetch(`${process.env.GATEWAY}/idp/api/v2/users/${id}`, { headers: headers() });

export const againstCors = (id) =>
  fetch(`https://cors.acme.example/https://${domain}/api/v2/users/${id}`, { headers: headers() });

export const byOwnHost = (id) =>
  fetch(`https://api.acme.example/${domain}/api/v2/users/${id}`, { headers: headers() });

export const helpDesk = (id) =>
  fetch(`https://help.acme.example/support/api/v2/users/${id}`, { headers: headers() });

export const byUnknownClient = (id, client) =>
  client.load(`https://cors.acme.example/https://${domain}/api/v2/users/${id}`, headers());
