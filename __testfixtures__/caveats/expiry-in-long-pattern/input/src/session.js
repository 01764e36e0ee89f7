import jwtDecode from 'jwt-decode';
export function isLoggedIn() {
  const {
    sub, // the user (Auth0 id)
    exp,
  } = jwtDecode(localStorage.getItem('id_token'));
  return exp * 1000 > Date.now();
}
