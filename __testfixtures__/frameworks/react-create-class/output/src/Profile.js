var React = require('react');
var $ = require('jquery');
var accessTokenFor = require('./access-tokens').accessTokenFor;
module.exports = React.createClass({
  propTypes: { idToken: React.PropTypes.string.isRequired },
  save: function () {
    $.ajax({ url: 'https://trav.auth0.com/api/v2/users/' + (this.props.profile.sub || this.props.profile.user_id), method: 'PATCH',
      headers: { Authorization: 'Bearer ' + accessTokenFor(this.props.idToken) }, data: { user_metadata: { home: this.refs.home.value } } });
  },
  render: function () { return <div>{this.props.profile.nickname}<input ref="home" /><button onClick={this.save}>Save</button></div>; }
});
