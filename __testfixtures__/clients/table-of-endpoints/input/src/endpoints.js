const ROOT = ['https://acme.auth0.com', 'api', 'v2'].join('/');

export const endpoints = {
  user: (id) => `${ROOT}/users/${id}`,
  orders: () => 'https://api.acme.example/orders',
};
