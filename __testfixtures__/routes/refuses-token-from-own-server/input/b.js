export async function refresh() {
  const r = await fetch('/api/refresh');
  const b = await r.json();
  localStorage.setItem('jwt', b.id_token);
}
