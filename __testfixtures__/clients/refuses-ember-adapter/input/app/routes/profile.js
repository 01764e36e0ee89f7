import Ember from 'ember';
export default Ember.Route.extend({
  session: Ember.inject.service(),
  model() {
    return this.store.findRecord('user', this.get('session.data.authenticated.profile.user_id'));
  },
});
