export const boards = () => get('/api/v2/boards/');
export const teams = () => get('/api/v2/teams/');
export const user = (id) => get(`${host}/api/v2/users/${id}`;
