export const me = ({ token, id }) =>
  fetch('https://shop.eu.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + token },
  });
export const orders = ({ token }) =>
  fetch('https://api.shop.example/o', { headers: { Authorization: 'Bearer ' + token } });
