export const list = () => fetch('https://acme.auth0.com/api/v2/users', { headers: { Authorization: `Bearer ${process.env.MACHINE_TOKEN}` } });
