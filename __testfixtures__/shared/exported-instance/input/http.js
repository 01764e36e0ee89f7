import axios from 'axios';

export const http = axios.create();

http.interceptors.request.use((config) => {
  config.headers.Authorization = `Bearer ${localStorage.getItem('id_token')}`;
  return config;
});
