import { getProfile } from './auth';

export function Address() {
  const { user_metadata: { address } = {} } = getProfile();
  return <p>{address}</p>;
}
