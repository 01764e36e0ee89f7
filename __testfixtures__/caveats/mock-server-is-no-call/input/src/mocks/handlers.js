import { http, HttpResponse } from 'msw';

export const handlers = [
  http.get('https://acme.auth0.com/api/v2/users/:id', () => HttpResponse.json({ name: 'Ann' })),
];
