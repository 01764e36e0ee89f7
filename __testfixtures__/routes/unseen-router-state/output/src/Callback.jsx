import { useEffect } from 'react';
import { useNavigate } from 'react-router-dom';
import { webAuth } from './auth';
import { rememberAccessToken } from './access-tokens';

export function Callback() {
  const navigate = useNavigate();
  useEffect(() => {
    webAuth.parseHash((error, result) => {
      if (error) return;
      rememberAccessToken(result.idToken, result.accessToken);
      navigate('/welcome', { state: { jwt: result.idToken, user: result.idTokenPayload.sub } });
    });
  }, [navigate]);
  return null;
}
