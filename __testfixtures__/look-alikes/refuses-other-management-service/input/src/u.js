export const get = (id) => fetch(`${process.env.USER_MANAGEMENT_URL}/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
