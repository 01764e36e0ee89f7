let config;
export const init = async () => { config = await (await fetch('/config.json')).json(); };
export const getUser = id => fetch(`${config.managementApi}users/${id}`, {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
