import React from 'react';
import { connect } from 'react-redux';
import { saveFavourite, fetchSecretQuote } from './actions';
const App = ({ dispatch, profile }) => (
  <div>
    <button onClick={() => dispatch(fetchSecretQuote())}>Quote</button>
    <button onClick={() => dispatch(saveFavourite(profile.user_id, 'x'))}>Save</button>
  </div>
);
export default connect((s) => s.auth)(App);
