export function signIn(nonce) {
  location.assign(
    `https://${process.env.AUTH0_DOMAIN}/authorize?response_type=token%20id_token&audience=https://${process.env.AUTH0_DOMAIN}/api/v2/&scope=openid%20read:current_user&nonce=${nonce}&redirect_uri=${process.env.CALLBACK_URL}`,
  );
}

export function loadUser(id) {
  const token = new URLSearchParams(location.hash.slice(1)).get('access_token');
  return fetch(`https://${process.env.AUTH0_DOMAIN}/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${token}` },
  });
}
