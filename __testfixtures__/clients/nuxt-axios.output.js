import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email update:current_user_metadata'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export default {
  methods: {
    save(user_metadata) {
      return this.$axios.$patch(`https://acme.auth0.com/api/v2/users/${this.id}`, { user_metadata }, {
        headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
      });
    },
  },
};
