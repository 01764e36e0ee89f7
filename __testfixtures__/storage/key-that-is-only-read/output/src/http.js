import axios from 'axios';
export const http = axios.create({ baseURL: 'https://api.acme.io' });
http.interceptors.request.use((config) => {
  const token = localStorage.getItem('id_token');
  const accessToken = localStorage.getItem('management_token');
  const isManagementCall = (config.url || '').startsWith('https://acme.auth0.com/api/v2/');
  if (token) config.headers.Authorization = `Bearer ${isManagementCall ? accessToken : token}`;
  return config;
});
