import urljoin from 'url-join';
export const c = (id) => fetch(urljoin(`https://${process.env.AUTH0_DOMAIN}`, 'api', 'v2', 'users', id), {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
