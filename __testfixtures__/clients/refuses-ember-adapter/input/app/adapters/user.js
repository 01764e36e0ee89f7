import DS from 'ember-data';
import Ember from 'ember';
import config from '../config/environment';
export default DS.RESTAdapter.extend({
  session: Ember.inject.service(),
  host: `https://${config['ember-simple-auth'].auth0.domain}`,
  namespace: 'api/v2',
  headers: Ember.computed('session.data.authenticated.idToken', function () {
    return { Authorization: `Bearer ${this.get('session.data.authenticated.idToken')}` };
  }),
});
