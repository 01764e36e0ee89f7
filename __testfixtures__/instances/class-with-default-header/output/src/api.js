import axios from 'axios';
import { DOMAIN, getToken } from './auth';

// The URL that is really requested: an absolute one ignores the base URL.
function fullUrl(config) {
  const url = config.url || '';
  if (!config.baseURL || /^([a-z][a-z\d+.-]*:)?\/\//i.test(url)) return url;
  return config.baseURL.replace(/\/+$/, '') + '/' + url.replace(/^\/+/, '');
}

class Service {
  constructor(baseURL) {
    this.http = axios.create({ baseURL });
  }

  get(path) {
    const isManagementCall = fullUrl({
      url: path,
      baseURL: this.http.defaults.baseURL
    }).startsWith(`https://${DOMAIN}/api/v2/`);
    return this.http.get(path, {
      headers: {
        Authorization: `Bearer ${isManagementCall
          ? localStorage.getItem('access_token')
          : getToken()}`
      }
    });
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
