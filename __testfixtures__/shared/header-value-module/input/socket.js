import io from 'socket.io-client';
import { bearer } from './auth';

export const connect = () => io('/', { auth: { token: bearer() } });
