export default 'id_token';
