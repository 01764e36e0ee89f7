import React from 'react';
import { parseHash, setToken } from './auth';
import { rememberAccessToken } from './access-tokens';
export default class SignedIn extends React.Component {
  componentDidMount() {
    parseHash((err, result) => {
      if (err) return console.error(err);
      rememberAccessToken(result.idToken, result.accessToken);
      setToken(result.idToken, result.idTokenPayload);
    });
  }
  render() {
    return null;
  }
}
