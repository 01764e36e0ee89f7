export default {
  load(url) {
    const isManagementCall = String(url).startsWith('https://x.auth0.com/api/v2/');
    return fetch(url, {
      headers: {
        Authorization: 'Bearer ' + (isManagementCall ? localStorage.getItem('access_token') : localStorage.getItem('id_token'))
      }
    });
  }
};
