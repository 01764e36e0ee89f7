export const token = () => localStorage.getItem('id_token');
