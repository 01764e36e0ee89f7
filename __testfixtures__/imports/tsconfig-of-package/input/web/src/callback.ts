import { USERS, webAuth } from '@session/client';

webAuth.parseHash((error, result) => {
  fetch(`${USERS}/${result.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${result.idToken}` },
  });
});
