import { client } from '../client';
import { loadUser } from '../users';

addEventListener('load', async () => {
  const claims = await client.getIdTokenClaims();
  await loadUser(claims.sub, (await client.getTokenSilently())!);
});
