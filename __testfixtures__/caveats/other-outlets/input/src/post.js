export const sync = () => fetch('https://api.partner.io/session', { method: 'POST', body: JSON.stringify({ access_token: localStorage.getItem('access_token') }) });
