import React from 'react';
import { login } from './auth';
export default class Login extends React.Component {
  componentDidMount() {
    if (localStorage.getItem('profile')) this.props.history.replace('/');
    else login();
  }
  render() { return null; }
}
