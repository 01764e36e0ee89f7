export const set = (key, value, ttl) =>
  localStorage.setItem(key, JSON.stringify({ value, expiry: ttl ? Date.now() + ttl : null }));
export function get(key) {
  const item = JSON.parse(localStorage.getItem(key));
  if (item?.expiry && Date.now() > item.expiry) {
    localStorage.removeItem(key);
    return undefined;
  }
  return item?.value;
}
export const remove = (key) => localStorage.removeItem(key);
