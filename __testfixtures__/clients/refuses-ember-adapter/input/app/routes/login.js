import Ember from 'ember';
export default Ember.Route.extend({
  session: Ember.inject.service(),
  actions: {
    login() {
      this.get('session').authenticate('authenticator:auth0-lock', {
        auth: { params: { scope: 'openid' } },
      });
    },
  },
});
