import { createStore } from 'redux';

function session(state = {}, action) {
  switch (action.type) {
    case 'LOGIN':
      return { token: action.token };
    case 'LOGOUT':
      return {};
    default:
      return state;
  }
}

export const store = createStore(session);
