import axios from 'axios';

export class Service {
  constructor(baseURL) {
    this.baseURL = baseURL;
    this.http = axios.create({ baseURL });
    this.http.interceptors.request.use((config) => {
      config.headers.Authorization = `Bearer ${localStorage.getItem('id_token')}`;
      return config;
    });
  }

  get(url) {
    return this.http.get(url);
  }
}
