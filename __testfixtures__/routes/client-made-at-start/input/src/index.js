import Auth from './Auth';
export const auth = new Auth();
