import React from 'react';
import { Route, Redirect } from 'react-router-dom';
import { isLoggedIn } from './auth';
import Login from './Login';
import Home from './Home';
export default () => (
  <div>
    <Route path="/login" component={Login} />
    <Route exact path="/" render={() => isLoggedIn() ? <Home /> : <Redirect to="/login" />} />
  </div>
);
