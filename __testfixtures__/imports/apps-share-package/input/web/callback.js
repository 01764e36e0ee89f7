import { USERS, webAuth } from '@shop/session';

webAuth.parseHash((error, result) => {
  fetch(`${USERS}/${result.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${result.idToken}` },
  });
});
