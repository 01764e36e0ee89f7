const API_VERSION = 'v2';
export const b = (id) => fetch(`https://${process.env.AUTH0_DOMAIN}/api/${API_VERSION}/users/${id}`, {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
