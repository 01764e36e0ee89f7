var AUTH0_DOMAIN = 'photos.auth0.com';
var AUTH0_CLIENT_ID = 'cid';
