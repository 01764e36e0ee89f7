export const store = {
  drop(name) {
    localStorage.removeItem(name);
  },
};
