export default { usersUrl: 'https://acme.auth0.com/api/v2/users/' };
