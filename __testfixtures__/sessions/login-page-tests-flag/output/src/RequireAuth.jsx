import { Navigate } from 'react-router-dom';
export default function RequireAuth({ children }) {
  if (!localStorage.getItem('id_token') ||
    Date.now() >= Number(localStorage.getItem('access_token_expires_at'))) return <Navigate to="/login" replace />;
  return children;
}
