import React from 'react';
import { login } from './auth';
export default class Login extends React.Component {
  componentDidMount() {
    if (localStorage.getItem('profile') &&
      Date.now() < Number(localStorage.getItem('access_token_expires_at'))) this.props.history.replace('/');
    else login();
  }
  render() { return null; }
}
