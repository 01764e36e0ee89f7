var webAuth = new auth0.WebAuth({
  domain: 'YOUR_DOMAIN',
  clientID: 'YOUR_CLIENT_ID',
  responseType: 'id_token',
  scope: 'openid'
});

new auth0.Management({ domain: 'YOUR_DOMAIN', token: 'YOUR_ID_TOKEN' });
new auth0.Management({ domain: 'YOUR_DOMAIN', token: '<yourIdToken>' });
new auth0.Management({ domain: 'YOUR_DOMAIN', token: '{{id-token}}' });
new auth0.Management({ domain: 'YOUR_DOMAIN', token: 'ID_TOKEN' });
fetch('https://YOUR_DOMAIN/api/v2/users/USER_ID', { headers: { Authorization: 'Bearer your_id_token' } });
