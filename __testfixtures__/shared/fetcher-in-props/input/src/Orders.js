import useSWR from 'swr';
export const Orders = () => <p>{useSWR('/api/orders').data}</p>;
