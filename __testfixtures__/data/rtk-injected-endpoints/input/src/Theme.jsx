import { useUpdateUserMutation } from './users';

export function Theme({ id }) {
  const [update] = useUpdateUserMutation();
  return <button onClick={() => update({ id, user_metadata: { theme: 'dark' } })} />;
}
