import axios from 'axios';
import { API } from './types';

export const apiMiddleware =
  ({ dispatch }) =>
  (next) =>
  (action) => {
    next(action);
    if (action.type !== API) return;
    const { url, method, data, onSuccess } = action.payload;
    const headers = { Authorization: `Bearer ${localStorage.getItem('id_token')}` };
    axios
      .request({ url, method, data, headers })
      .then((response) => dispatch(onSuccess(response.data)));
  };
