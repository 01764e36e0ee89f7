import React, { useEffect, useMemo, useState } from 'react';
import { Management } from 'auth0-js';
import { useAuth } from 'auth/AuthContext';
import { DOMAIN } from 'auth/client';
import { accessTokenFor } from './auth/access-tokens';

export const Profile = () => {
  const { state: { idToken, userId } } = useAuth();
  const [p, setP] = useState<any>();
  const mgmt = useMemo(() => idToken ? new Management({ domain: DOMAIN, token: accessTokenFor(idToken) }) : null, [idToken]);
  useEffect(() => { mgmt?.getUser(userId!, (e, u) => setP(u)); }, [mgmt, userId]);
  useEffect(() => { fetch('/api/seen', { headers: { Authorization: `Bearer ${idToken}` } }); }, [idToken]);
  return <Form onSave={(m: object) => mgmt?.patchUserMetadata(userId!, m, (e, u) => setP(u))} value={p} />;
};
const Form = (props: any) => <button onClick={() => props.onSave({ a: 1 })} />;
