import { auth0Client } from './client';
import { savePreferences } from './preferences';

const main = document.querySelector('main');

document.querySelector('#sign-in').onclick = () => auth0Client.loginWithRedirect();
document.querySelector('#sign-out').onclick = () =>
  auth0Client.logout({ logoutParams: { returnTo: window.location.origin } });
document.querySelector('#dark').onclick = async () => {
  try {
    const { theme } = await savePreferences({ theme: 'dark' });
    main.textContent = `Theme: ${theme}`;
  } catch (error) {
    main.textContent = error.message;
  }
};

window.onload = async () => {
  if (window.location.search.includes('code=')) {
    await auth0Client.handleRedirectCallback();
    window.history.replaceState({}, '', '/');
  }
  const user = await auth0Client.getUser();
  main.textContent = user ? `Signed in as ${user.name}` : 'Signed out';
};
