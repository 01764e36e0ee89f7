import { webAuth } from './login.js';

webAuth.parseHash((error, result) => {
  fetch('https://example.auth0.com/api/v2/users/me', {
    headers: { Authorization: `Bearer ${result.idToken}` },
  });
});
