import { authorize } from './auth';

export const orders = () => $.ajax({ url: '/orders', beforeSend: authorize });
