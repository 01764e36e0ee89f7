export function signIn(nonce) {
  location.assign(
    `https://${process.env.AUTH0_DOMAIN}/authorize?response_type=id_token&scope=openid&nonce=${nonce}&redirect_uri=${process.env.CALLBACK_URL}`,
  );
}

export function loadUser(id) {
  const token = new URLSearchParams(location.hash.slice(1)).get('id_token');
  return fetch(`https://${process.env.AUTH0_DOMAIN}/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${token}` },
  });
}
