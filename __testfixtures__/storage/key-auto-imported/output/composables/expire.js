export function expire() {
  localStorage.removeItem(tokenKey);
  localStorage.removeItem('access_token');
}
