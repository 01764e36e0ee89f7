import { USERS, webAuth } from 'Session';

webAuth.parseHash((error, result) => {
  fetch(`${USERS}/${result.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${result.idToken}` },
  });
});
