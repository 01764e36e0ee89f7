import { domain, getUserId, request, signOut } from '@example/auth';

const main = document.querySelector('main');

document.querySelector('#dark').onclick = async () => {
  try {
    const user = await request(`https://${domain}/api/v2/users/${getUserId()}`, {
      method: 'PATCH',
      body: JSON.stringify({ user_metadata: { theme: 'dark' } }),
    });
    main.textContent = `Theme: ${user.user_metadata.theme}`;
  } catch (error) {
    main.textContent = error.message;
  }
};

document.querySelector('#sign-out').onclick = () => {
  signOut();
  main.textContent = 'Signed out';
};
