import { useForgetDeviceMutation, useGetUserQuery } from './api';
import { getToken } from './auth';

export function Account({ id, device }) {
  const { data } = useGetUserQuery({ id, token: getToken() });
  const [forget] = useForgetDeviceMutation();
  return <button onClick={() => forget({ id: device, token: getToken() })}>{data?.email}</button>;
}
