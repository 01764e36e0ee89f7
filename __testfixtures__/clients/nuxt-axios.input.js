import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'token id_token' });

webAuth.parseHash((error, result) => localStorage.setItem('id_token', result.idToken));

export default {
  methods: {
    save(user_metadata) {
      return this.$axios.$patch(`https://acme.auth0.com/api/v2/users/${this.id}`, { user_metadata }, {
        headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
      });
    },
  },
};
