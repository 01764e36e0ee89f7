import axios from 'axios';
import { DOMAIN, getToken } from './auth';

// The URL that is really requested: an absolute one ignores the base URL.
function fullUrl(config) {
  const url = config.url || '';
  if (!config.baseURL || /^([a-z][a-z\d+.-]*:)?\/\//i.test(url)) return url;
  return config.baseURL.replace(/\/+$/, '') + '/' + url.replace(/^\/+/, '');
}

class ApiClient {
  constructor(baseURL) {
    this.http = axios.create({ baseURL });
    this.http.interceptors.request.use((config) => {
      const isManagementCall = fullUrl(config).startsWith(`https://${DOMAIN}/api/v2/`);
      config.headers.Authorization = `Bearer ${isManagementCall
        ? localStorage.getItem('access_token')
        : getToken()}`;
      return config;
    });
  }

  get(path) {
    return this.http.get(path);
  }

  patch(path, body) {
    return this.http.patch(path, body);
  }
}

const shop = new ApiClient('https://api.example.com');
const account = new ApiClient(`https://${DOMAIN}/api/v2`);

export const orders = () => shop.get('/orders');
export const rename = (name) => shop.patch('/users/me', { name });
export const user = (id) => account.get(`/users/${id}`);
