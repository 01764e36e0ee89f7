import { useMutation } from '@tanstack/react-query';
import React from 'react';
import useSWR from 'swr';
import { useApi } from './api';
import { domain } from './session';

export function Account({ session }) {
  const user = useSWR([`https://${domain}/api/v2/users/${session.userId}`, session.token]);
  const greeting = useSWR(['https://api.example.com/greeting', session.token]);
  const shop = useApi('https://api.example.com');
  const management = useApi(`https://${domain}/api/v2`);
  const save = useMutation({
    mutationFn: (changes) => management('PATCH', `/users/${session.userId}`, changes),
    onSuccess: () => shop('POST', '/events', { type: 'theme-changed' }),
  });

  return (
    <main>
      <h1>{user.data ? `Account of ${user.data.email}` : user.error?.message}</h1>
      <p>{greeting.data?.message}</p>
      <p>{save.data ? `Theme: ${save.data.user_metadata.theme}` : save.error?.message}</p>
      <button id="dark" onClick={() => save.mutate({ user_metadata: { theme: 'dark' } })}>
        Dark
      </button>
      <button id="sign-out" onClick={() => window.location.assign('/')}>
        Sign out
      </button>
    </main>
  );
}
