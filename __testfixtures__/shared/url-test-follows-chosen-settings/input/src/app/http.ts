export function get(url: string) {
  const token = localStorage.getItem('id_token');
  return fetch(url, { headers: { Authorization: `Bearer ${token}` } });
}
