'use server';
export async function load(jwt, id) {
  return (
    await fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${jwt}` },
    })
  ).json();
}
