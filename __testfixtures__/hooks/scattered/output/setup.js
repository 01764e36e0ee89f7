import axios from 'axios';

axios.interceptors.request.use((config) => {
  const isManagementCall = (config.url || '').startsWith('https://acme.auth0.com/api/v2/');
  config.headers.Authorization = `Bearer ${isManagementCall
    ? localStorage.getItem('access_token')
    : localStorage.getItem('id_token')}`;
  return config;
});
