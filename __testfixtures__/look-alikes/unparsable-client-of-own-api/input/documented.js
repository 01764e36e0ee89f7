/**
 * Try it with `curl http://localhost/api/v2/users/1`.
 */
export const user = (id) => get(`/users/${id}`;
