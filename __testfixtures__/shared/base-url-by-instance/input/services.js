import { AUTH0_DOMAIN } from './config.js';
import { Service } from './service.js';

export class Account extends Service {
  constructor() {
    super(`https://${AUTH0_DOMAIN}`);
  }

  load(id) {
    return this.get(`/api/v2/users/${id}`);
  }
}

// The app's own server has an /api/v2/ too, and must keep getting the ID token.
export class Orders extends Service {
  constructor() {
    super('https://shop.example.com');
  }

  list() {
    return this.get('/api/v2/orders');
  }
}

export const account = new Account();
export const orders = new Orders();
