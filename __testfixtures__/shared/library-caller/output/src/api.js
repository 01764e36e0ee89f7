import { useMutation } from '@tanstack/react-query';
import { DOMAIN } from './config';
const userRequest = ({ id, method = 'GET', body }) => fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
  method,
  body: body && JSON.stringify(body),
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
export const load = id => userRequest({ id });
export function Form({ id }) {
  const { mutate } = useMutation({ mutationFn: userRequest });
  return <button onClick={() => mutate({ id, method: 'PATCH', body: { user_metadata: { a: 1 } } })} />;
}
