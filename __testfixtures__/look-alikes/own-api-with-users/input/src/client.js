export class Client {
  constructor(server) {
    this.server = server;
  }

  headers() {
    return { Authorization: `Bearer ${localStorage.getItem('session')}` };
  }

  boards() {
    return fetch(`${this.server}/api/v2/boards`, { headers: this.headers() });
  }

  teams() {
    return fetch(`${this.server}/api/v2/teams`, { headers: this.headers() });
  }

  user(id) {
    return fetch(`${this.server}/api/v2/users/${id}`, { headers: this.headers() });
  }
}
