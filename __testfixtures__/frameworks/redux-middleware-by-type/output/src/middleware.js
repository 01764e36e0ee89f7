import axios from 'axios';
import { API } from './types';
import { DOMAIN } from './auth';

export const apiMiddleware =
  ({ dispatch }) =>
  (next) =>
  (action) => {
    next(action);
    if (action.type !== API) return;
    const { url, method, data, onSuccess } = action.payload;
    const isManagementCall = String(url).startsWith(`https://${DOMAIN}/api/v2/`);
    const headers = {
      Authorization: `Bearer ${isManagementCall
        ? localStorage.getItem('access_token')
        : localStorage.getItem('id_token')}`
    };
    axios
      .request({ url, method, data, headers })
      .then((response) => dispatch(onSuccess(response.data)));
  };
