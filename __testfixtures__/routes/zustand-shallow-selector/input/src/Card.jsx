import { useShallow } from 'zustand/react/shallow';
import { useAccount } from './store';

export function Card() {
  const [jwt, id] = useAccount(useShallow((state) => [state.jwt, state.id]));
  const load = () =>
    fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${jwt}` },
    });
  return <button onClick={load}>Load</button>;
}
