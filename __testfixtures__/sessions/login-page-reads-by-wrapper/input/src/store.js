export const read = (k) => localStorage.getItem(k);
