export function expire() {
  localStorage.removeItem(tokenKey);
}
