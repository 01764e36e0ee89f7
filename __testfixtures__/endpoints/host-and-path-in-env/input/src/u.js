export const get = (id) => fetch(`${process.env.IDP_URL}${process.env.USERS_PATH}/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
