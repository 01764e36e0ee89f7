import { change } from './change';
import { useContext } from 'react';
import { X } from './a';
export function P() {
  const t = useContext(X);
  fetch(t, {
    method: 'PATCH',
    body: JSON.stringify(change),
    headers: { Authorization: 'Bearer ' + localStorage.getItem('jwt') },
  });
}
