var webAuth = new auth0.WebAuth({
  domain: 'YOUR_DOMAIN',
  clientID: 'YOUR_CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://YOUR_DOMAIN/api/v2/',
  scope: 'openid read:current_user'
});

new auth0.Management({ domain: 'YOUR_DOMAIN', token: 'YOUR_MGMT_API_ACCESS_TOKEN' });
new auth0.Management({ domain: 'YOUR_DOMAIN', token: '<yourMgmtApiAccessToken>' });
new auth0.Management({ domain: 'YOUR_DOMAIN', token: '{{mgmt-api-access-token}}' });
new auth0.Management({ domain: 'YOUR_DOMAIN', token: 'MGMT_API_ACCESS_TOKEN' });
fetch('https://YOUR_DOMAIN/api/v2/users/USER_ID', { headers: { Authorization: 'Bearer your_mgmt_api_access_token' } });
