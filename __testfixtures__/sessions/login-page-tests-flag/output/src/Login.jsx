import { Navigate } from 'react-router-dom';
import { login } from './auth';
export default function Login() {
  if (localStorage.getItem('isLoggedIn') === 'true' ||
    Date.now() >= Number(localStorage.getItem('access_token_expires_at'))) return <Navigate to="/" replace />;
  return <button onClick={login}>Sign in</button>;
}
