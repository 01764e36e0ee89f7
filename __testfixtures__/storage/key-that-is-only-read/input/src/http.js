import axios from 'axios';
export const http = axios.create({ baseURL: 'https://api.acme.io' });
http.interceptors.request.use((config) => {
  const token = localStorage.getItem('id_token');
  if (token) config.headers.Authorization = `Bearer ${token}`;
  return config;
});
