import { API } from './types';
import { DOMAIN } from './auth';

const apiAction = ({ url, method = 'GET', data, onSuccess }) => ({
  type: API,
  payload: { url, method, data, onSuccess },
});

export const loadOrders = () =>
  apiAction({
    url: '/api/orders',
    method: 'POST',
    onSuccess: (orders) => ({ type: 'ORDERS', orders }),
  });
export const saveTheme = (id, theme) =>
  apiAction({
    url: `https://${DOMAIN}/api/v2/users/${id}`,
    method: 'PATCH',
    data: { user_metadata: { theme } },
    onSuccess: (user) => ({ type: 'USER', user }),
  });
