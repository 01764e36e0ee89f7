import { useLocation } from 'react-router-dom';
import { accessTokenFor } from './access-tokens';

export function Welcome() {
  const { jwt, user } = useLocation().state;
  const headers = { Authorization: `Bearer ${jwt}` };
  const load = () => fetch(`https://acme.auth0.com/api/v2/users/${user}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(jwt)}` }
  });
  const order = () => fetch('https://api.acme.example/orders', { headers });
  return <button onClick={() => load().then(order)}>Start</button>;
}
