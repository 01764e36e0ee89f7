export default { domain: 'mob.auth0.com', clientID: 'abc' };
