import axios from "axios";
import { domain, webAuth } from "./auth0";

export const LOGIN_SUCCESS = "LOGIN_SUCCESS";
export const LOGOUT = "LOGOUT";
export const SETTINGS_LOADED = "SETTINGS_LOADED";
export const SETTINGS_FAILED = "SETTINGS_FAILED";

const loginSuccess = (idToken, profile) => ({ type: LOGIN_SUCCESS, idToken, profile });
const settingsLoaded = ({ data }) => ({ type: SETTINGS_LOADED, settings: data.user_metadata });
const settingsFailed = (error) => ({ type: SETTINGS_FAILED, error: error.message });

export const logout = () => ({ type: LOGOUT });

export const finishLogin = () => (dispatch) => {
  webAuth.parseHash((error, result) => {
    if (result) dispatch(loginSuccess(result.idToken, result.idTokenPayload));
  });
};

export const loadSettings = () => (dispatch, getState) => {
  const { idToken, profile } = getState().auth;
  return axios
    .get(`https://${domain}/api/v2/users/${profile.sub}`, {
      headers: { Authorization: `Bearer ${idToken}` },
    })
    .then(settingsLoaded, settingsFailed)
    .then(dispatch);
};

export const saveSettings = (settings) => (dispatch, getState) => {
  const { auth } = getState();
  return axios
    .patch(
      `https://${domain}/api/v2/users/${auth.profile.sub}`,
      { user_metadata: settings },
      { headers: { Authorization: `Bearer ${auth.idToken}` } }
    )
    .then(settingsLoaded, settingsFailed)
    .then(dispatch);
};
