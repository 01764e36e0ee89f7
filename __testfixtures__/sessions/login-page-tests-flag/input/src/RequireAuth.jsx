import { Navigate } from 'react-router-dom';
export default function RequireAuth({ children }) {
  if (!localStorage.getItem('id_token')) return <Navigate to="/login" replace />;
  return children;
}
