const conf = require('tiny-conf')('app');
const { me, orders } = require('./api');
exports.login = async (username, password) => {
  const res = await fetch('https://shop.eu.auth0.com/oauth/token', {
    method: 'POST',
    body: JSON.stringify({
      grant_type: 'password',
      username,
      password,
      client_id: 'x',
      scope: 'openid',
    }),
  });
  const tokens = await res.json();
  conf.token = tokens.id_token;
};
exports.load = (id) => {
  const ctx = { token: conf.token, id };
  me(ctx);
  orders(ctx);
};
