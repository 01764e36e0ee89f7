import { useAuth0 } from '@auth0/auth0-react';
import { useCallback, useEffect, useState } from 'react';
import { getUser, updateMetadata } from './users';

export function Profile() {
  const { user, getIdTokenClaims } = useAuth0();
  const [meta, setMeta] = useState<object>();
  useEffect(() => {
    (async () => {
      const claims = await getIdTokenClaims();
      if (!claims || !user?.sub) return;
      setMeta((await getUser(user.sub, claims.__raw)).user_metadata);
    })();
  }, [getIdTokenClaims, user?.sub]);
  const save = useCallback(async () => {
    const token = (await getIdTokenClaims())?.__raw;
    await updateMetadata(user!.sub!, token, { newsletter: true });
  }, [getIdTokenClaims, user]);
  return <button onClick={save}>{JSON.stringify(meta)}</button>;
}
