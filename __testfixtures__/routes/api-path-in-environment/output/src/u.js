export const get = (id) => fetch('https://acme.auth0.com' + process.env.API_PATH + '/users/' + id, { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
