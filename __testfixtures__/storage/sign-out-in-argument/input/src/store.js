export function take(key) {
  const v = localStorage.getItem(key);
  localStorage.removeItem(key);
  return v;
}
