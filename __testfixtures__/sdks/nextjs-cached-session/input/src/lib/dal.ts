import { cache } from 'react';
import { redirect } from 'next/navigation';
import { auth0 } from './auth0';
export const verifySession = cache(async () => {
  const session = await auth0.getSession();
  if (!session?.tokenSet.idToken) redirect('/auth/login');
  return { userId: session.user.sub, token: session.tokenSet.idToken };
});
