import axios from 'axios';
import { DOMAIN, getToken } from './auth';

class ApiClient {
  constructor(baseURL) {
    this.http = axios.create({ baseURL });
    this.http.interceptors.request.use((config) => {
      config.headers.Authorization = `Bearer ${getToken()}`;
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
