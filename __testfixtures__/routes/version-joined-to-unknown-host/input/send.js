export const send = (path, token) =>
  fetch([process.env.IDP, 'api', 'v2', path].join('/'), { headers: { Authorization: `Bearer ${token}` } });
