export const dl = () => fetch(`https://api.partner.io/file?token=${localStorage.getItem('access_token')}`);
