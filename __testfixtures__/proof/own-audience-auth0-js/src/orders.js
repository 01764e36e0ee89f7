export function fetchOrders() {
  return fetch('https://api.example.com/orders', {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
  }).then(res => res.json());
}
