export default { token: 'id_token' };
