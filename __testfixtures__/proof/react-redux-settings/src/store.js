import { applyMiddleware, combineReducers, createStore } from "redux";
import thunk from "redux-thunk";
import { LOGIN_SUCCESS, LOGOUT, SETTINGS_FAILED, SETTINGS_LOADED } from "./actions";

function auth(state = { idToken: null, profile: null }, action) {
  switch (action.type) {
    case LOGIN_SUCCESS:
      return { ...state, idToken: action.idToken, profile: action.profile };
    case LOGOUT:
      return { ...state, idToken: null, profile: null };
    default:
      return state;
  }
}

function settings(state = {}, action) {
  switch (action.type) {
    case SETTINGS_LOADED:
      return action.settings;
    case SETTINGS_FAILED:
      return { error: action.error };
    default:
      return state;
  }
}

const saved = JSON.parse(localStorage.getItem("state")) || undefined;
const store = createStore(combineReducers({ auth, settings }), saved, applyMiddleware(thunk));

store.subscribe(() => {
  localStorage.setItem("state", JSON.stringify({ auth: store.getState().auth }));
});

export default store;
