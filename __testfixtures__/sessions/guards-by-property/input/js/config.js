var AUTH0_CLIENT_ID = 'abc';
var AUTH0_DOMAIN = 'acme.auth0.com';
var API = 'https://x1.execute-api.us-east-1.amazonaws.com/dev';
