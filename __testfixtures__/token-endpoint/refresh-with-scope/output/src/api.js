import axios from 'axios';
const headers = () => ({ Authorization: `Bearer ${localStorage.getItem('id_token')}` });
export const me = (id) => axios.get(`https://acme.auth0.com/api/v2/users/${id}`, {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
export const todos = () => axios.get('/todos', { headers: headers() });
