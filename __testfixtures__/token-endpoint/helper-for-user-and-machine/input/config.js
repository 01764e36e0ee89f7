module.exports = {
  auth0: {
    url: 'https://' + process.env.AUTH0_DOMAIN,
    clientId: process.env.CID,
    secret: process.env.S,
  },
};
