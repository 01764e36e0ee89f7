import superagent from 'superagent';
const tokenPlugin = (req) => {
  const token = localStorage.getItem('id_token');
  if (token) req.set('authorization', `Bearer ${token}`);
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
