import React from 'react';
import { parseHash, setToken } from './auth';
export default class SignedIn extends React.Component {
  componentDidMount() {
    parseHash((err, result) => {
      if (err) return console.error(err);
      setToken(result.idToken, result.idTokenPayload);
    });
  }
  render() {
    return null;
  }
}
