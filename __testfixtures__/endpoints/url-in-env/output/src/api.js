export const getUser = id => fetch(`${process.env.REACT_APP_AUTH0_USERS_URL}/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
