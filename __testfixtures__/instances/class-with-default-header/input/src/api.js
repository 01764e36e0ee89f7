import axios from 'axios';
import { DOMAIN, getToken } from './auth';

class Service {
  constructor(baseURL) {
    this.http = axios.create({ baseURL });
  }

  get(path) {
    return this.http.get(path, { headers: { Authorization: `Bearer ${getToken()}` } });
  }
}

export class Orders extends Service {
  constructor() {
    super('https://api.example.com');
  }

  list() {
    return this.get('/orders');
  }
}

export class Users extends Service {
  constructor() {
    super(`https://${DOMAIN}/api/v2`);
  }

  find(id) {
    return this.get(`/users/${id}`);
  }
}
