import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import React from 'react';
import { createRoot } from 'react-dom/client';
import { SWRConfig } from 'swr';
import { Account } from './Account';
import { fetcher } from './api';
import { useSession, webAuth } from './session';

function App() {
  const session = useSession();
  if (session) return <Account session={session} />;
  return (
    <main>
      Signed out
      <button id="sign-in" onClick={() => webAuth.authorize()}>
        Sign in
      </button>
    </main>
  );
}

createRoot(document.getElementById('root')).render(
  <QueryClientProvider client={new QueryClient()}>
    <SWRConfig value={{ fetcher, shouldRetryOnError: false }}>
      <App />
    </SWRConfig>
  </QueryClientProvider>,
);
