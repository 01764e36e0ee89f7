import { useMutation } from '@tanstack/react-query';
import { checkSession, DOMAIN } from './auth';

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  const tokens = JSON.parse(sessionStorage.getItem('auth0_access_tokens') || '{}');
  tokens[idToken] = accessToken;
  const known = Object.keys(tokens);
  if (known.length > 20) delete tokens[known[0]];
  sessionStorage.setItem('auth0_access_tokens', JSON.stringify(tokens));
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  const tokens = JSON.parse(sessionStorage.getItem('auth0_access_tokens') || '{}');
  return idToken.replace(/\S+$/, (token) => tokens[token] || token);
}

const patchUser = ({ id, token, changes }) =>
  fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${accessTokenFor(token)}` },
    body: JSON.stringify(changes),
  });

const useSave = () => useMutation({ mutationFn: patchUser });

export function Settings({ id }) {
  const renew = useMutation({
    mutationFn: checkSession,
    onSuccess: (result) => {
      rememberAccessToken(result.idToken, result.accessToken);
      sessionStorage.setItem('id_token', result.idToken);
    },
  });
  const save = useSave();
  const onSave = () =>
    save.mutate({ id, token: sessionStorage.getItem('id_token'), changes: { user_metadata: { theme: 'dark' } } });
  return <button onFocus={() => renew.mutate()} onClick={onSave} />;
}
