export async function payee(token) {
  const response = await fetch(`${process.env.PAYOUT_HOST}/v1/identity/openidconnect/userinfo`, {
    headers: { Authorization: `Bearer ${token}` },
  });
  const profile = await response.json();
  return profile.user_id;
}
