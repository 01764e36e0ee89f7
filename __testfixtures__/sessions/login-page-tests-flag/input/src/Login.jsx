import { Navigate } from 'react-router-dom';
import { login } from './auth';
export default function Login() {
  if (localStorage.getItem('isLoggedIn') === 'true') return <Navigate to="/" replace />;
  return <button onClick={login}>Sign in</button>;
}
