import { domain } from './auth.js';

const bearer = () => ({ Authorization: `Bearer ${localStorage.getItem('id_token')}` });

export class Client {
  base = process.env.SERVER;

  boards() {
    const path = '/api/v2/boards';
    return fetch(this.base + path, { headers: bearer() });
  }

  teams() {
    const path = '/api/v2/teams';
    return fetch(this.base + path, { headers: bearer() });
  }

  member(id) {
    const path = `/api/v2/users/${id}`;
    return fetch(this.base + path, { headers: bearer() });
  }

  account(id) {
    const path = `/api/v2/users/${id}`;
    return fetch(`https://${domain}` + path, {
      headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
    });
  }
}
