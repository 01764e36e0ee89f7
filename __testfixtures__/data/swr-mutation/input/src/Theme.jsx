import useSWRMutation from 'swr/mutation';
import { DOMAIN, getToken } from './auth';

async function send(url, { arg }) {
  const headers = { Authorization: `Bearer ${arg.token}` };
  await fetch(url, { method: 'PATCH', headers, body: JSON.stringify(arg.changes) });
}

export function Theme({ id }) {
  const { trigger } = useSWRMutation(`https://${DOMAIN}/api/v2/users/${id}`, send);
  return <button onClick={() => trigger({ token: getToken(), changes: { user_metadata: { theme: 'dark' } } })} />;
}
