import { useMutation } from '@tanstack/react-query';
import { checkSession, DOMAIN } from './auth';

const patchUser = ({ id, token, changes }) =>
  fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${token}` },
    body: JSON.stringify(changes),
  });

const useSave = () => useMutation({ mutationFn: patchUser });

export function Settings({ id }) {
  const renew = useMutation({
    mutationFn: checkSession,
    onSuccess: (result) => {
      sessionStorage.setItem('id_token', result.idToken);
    },
  });
  const save = useSave();
  const onSave = () =>
    save.mutate({ id, token: sessionStorage.getItem('id_token'), changes: { user_metadata: { theme: 'dark' } } });
  return <button onFocus={() => renew.mutate()} onClick={onSave} />;
}
