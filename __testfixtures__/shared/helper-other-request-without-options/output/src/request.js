export default function request(url, options) {
  const isManagementCall = String(url).startsWith('https://acme.auth0.com/api/v2/');
  return fetch(url, isManagementCall
    ? Object.assign({}, options, {
      headers: Object.assign({}, options.headers, {
        Authorization: `Bearer ${localStorage.getItem('access_token')}`
      })
    })
    : options).then((response) => response.json());
}
