import superagent from 'superagent';
const tokenPlugin = (req) => {
  const token = localStorage.getItem('id_token');
  const accessToken = localStorage.getItem('access_token');
  const isManagementCall = req.url.startsWith('https://acme.auth0.com/api/v2/');
  if (token) req.set('authorization', `Bearer ${isManagementCall ? accessToken : token}`);
};
export const Articles = {
  all: () =>
    superagent
      .get('https://api.acme.com/articles')
      .use(tokenPlugin)
      .then((r) => r.body),
};
export const User = {
  save: (id, user_metadata) =>
    superagent
      .patch(`https://acme.auth0.com/api/v2/users/${id}`)
      .use(tokenPlugin)
      .send({ user_metadata })
      .then((r) => r.body),
};
