import { signIn, signOut } from 'next-auth/react';
export const Nav = () => <>
  <button onClick={() => signIn('auth0')}>Log in</button>
  <button onClick={() => signIn('auth0', { callbackUrl: '/welcome' }, { screen_hint: 'signup', scope: 'openid email profile' })}>Sign up</button>
  <button onClick={() => signOut()}>Log out</button>
</>;
