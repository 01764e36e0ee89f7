export function finishDropbox() {
  for (const [k, v] of new URLSearchParams(location.hash.slice(1))) localStorage.setItem(k, v);
}
export const files = () =>
  fetch('https://api.dropboxapi.com/2/files/list_folder', {
    method: 'POST',
    headers: { Authorization: `Bearer ${localStorage.access_token}` },
  });
