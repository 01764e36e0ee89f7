export default async function request(url, options = {}) {
  const token = localStorage.getItem('id_token');
  const response = await fetch(url, {
    ...options,
    headers: { Accept: 'application/json', Authorization: `Bearer ${token}` },
  });
  if (!response.ok) throw new Error(`Request failed with ${response.status}`);
  return response.json();
}
