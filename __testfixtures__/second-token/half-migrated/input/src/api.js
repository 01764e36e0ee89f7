const headers = () => ({ Authorization: `Bearer ${localStorage.getItem('id_token')}` });
export const me = id => fetch(`/api/v2/users/${id}`, { headers: headers() });
export const pokemon = n => fetch(`https://pokeapi.co/api/v2/pokemon/${n}`);
