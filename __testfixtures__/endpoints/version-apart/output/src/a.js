export const a = (id) => fetch(`${process.env.AUTH0_MANAGEMENT_API_URL}/users/${id}`, {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
