import axios from 'axios';

// The URL that is really requested: an absolute one ignores the base URL.
function fullUrl(config) {
  const url = config.url || '';
  if (!config.baseURL || /^([a-z][a-z\d+.-]*:)?\/\//i.test(url)) return url;
  return config.baseURL.replace(/\/+$/, '') + '/' + url.replace(/^\/+/, '');
}

export class Service {
  constructor(baseURL) {
    this.baseURL = baseURL;
    this.http = axios.create({ baseURL });
    this.http.interceptors.request.use((config) => {
      const isManagementCall = fullUrl(config).startsWith('https://acme.auth0.com/api/v2/');
      config.headers.Authorization = `Bearer ${isManagementCall
        ? localStorage.getItem('access_token')
        : localStorage.getItem('id_token')}`;
      return config;
    });
  }

  get(url) {
    return this.http.get(url);
  }
}
