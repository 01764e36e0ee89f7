import auth from './auth';

export async function load(id) {
  const response = await fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${auth.getIdToken()}` },
  });
  return response.json();
}
