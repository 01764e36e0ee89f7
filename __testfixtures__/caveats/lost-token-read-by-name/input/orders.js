import store from 'some-store';

export function loadOrders() {
  const { accessToken: jwt } = store.get('session');
  return fetch('https://api.shop.example/orders', { headers: { Authorization: `Bearer ${jwt}` } });
}
