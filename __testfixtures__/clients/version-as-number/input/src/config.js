export default { domain: 'acme.auth0.com', apiVersion: 2 };
