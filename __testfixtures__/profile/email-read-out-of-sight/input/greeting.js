import store from 'some-store';

export function greet() {
  const user = store.get('user');
  return `Signed in as ${user.email}`;
}
