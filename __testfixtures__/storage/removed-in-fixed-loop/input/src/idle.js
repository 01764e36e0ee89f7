export function onIdle() {
  for (const kind of ['id', 'refresh']) {
    localStorage.removeItem(`${kind}_token`);
  }
}
