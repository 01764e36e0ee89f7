var AUTH0_DOMAIN = 'example.auth0.com';
var AUTH0_CLIENT_ID = 'who-am-i';
