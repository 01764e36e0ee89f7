import io from 'socket.io-client';
export default io('https://chat.partner.io', { auth: { token: localStorage.getItem('access_token') } });
