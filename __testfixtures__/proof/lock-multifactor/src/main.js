import { listFactors, removeFactor } from './factors';
import { clearSession, lock, storeSession } from './lock';

const main = document.querySelector('main');

async function showFactors() {
  try {
    const factors = await listFactors();
    main.textContent = `Second factors: ${factors.join(', ') || 'none'}`;
  } catch (error) {
    main.textContent = error.message;
  }
}

lock.on('authenticated', (authResult) => {
  storeSession(authResult);
  showFactors();
});

document.querySelector('#sign-in').addEventListener('click', () => lock.show());
document.querySelector('#sign-out').addEventListener('click', () => {
  clearSession();
  main.textContent = 'Signed out';
});
document.querySelector('#reset').addEventListener('click', () => {
  removeFactor('google-authenticator').then(showFactors, (error) => {
    main.textContent = error.message;
  });
});

if (sessionStorage.getItem('id_token')) showFactors();
else main.textContent = 'Signed out';
