export default function auth(
  state = { isAuthenticated: localStorage.getItem('id_token') &&
    Date.now() < Number(localStorage.getItem('access_token_expires_at')) ? true : false },
  action,
) {
  switch (action.type) {
    case 'LOCK_SUCCESS':
      return { ...state, isAuthenticated: true, profile: action.profile };
    case 'LOGOUT':
      return { isAuthenticated: false };
    default:
      return state;
  }
}
