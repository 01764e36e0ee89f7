export const boards = () => get('/api/v2/boards/');
export const teams = () => get('/api/v2/teams/');
export const user = (id) => get(`/api/v2/users/${id}`;
