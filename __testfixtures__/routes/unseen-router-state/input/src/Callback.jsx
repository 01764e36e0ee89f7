import { useEffect } from 'react';
import { useNavigate } from 'react-router-dom';
import { webAuth } from './auth';

export function Callback() {
  const navigate = useNavigate();
  useEffect(() => {
    webAuth.parseHash((error, result) => {
      if (error) return;
      navigate('/welcome', { state: { jwt: result.idToken, user: result.idTokenPayload.sub } });
    });
  }, [navigate]);
  return null;
}
