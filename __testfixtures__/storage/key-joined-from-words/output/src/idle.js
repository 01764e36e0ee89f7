const drop = (kind, name) => {
  localStorage.removeItem(`${kind}_${name}`);
};
export function onIdle() {
  drop('id', 'token');
  drop('access', 'token');
}
