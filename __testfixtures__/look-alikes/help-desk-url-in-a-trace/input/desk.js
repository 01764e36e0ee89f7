import { startSpan } from 'some-tracer';

export function findCustomer(email) {
  const url = `${process.env.DESK_URL}/api/v2/users/search?query=${email}`;
  startSpan('request', { url });
  return fetch(url, { headers: { Authorization: `Basic ${process.env.DESK_KEY}` } });
}
