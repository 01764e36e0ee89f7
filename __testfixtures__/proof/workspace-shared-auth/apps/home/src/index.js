import { domain, finishLogin, getUserId, request, signIn } from '@example/auth';

const main = document.querySelector('main');

document.querySelector('#sign-in').onclick = signIn;
document.querySelector('#settings').onclick = () => window.location.assign('/settings/');

async function greeting() {
  if (!getUserId()) return 'Signed out';
  const user = await request(`https://${domain}/api/v2/users/${getUserId()}`);
  const { message } = await request('https://api.example.com/greeting');
  return `Home of ${user.email}. ${message}`;
}

finishLogin(async () => {
  main.textContent = await greeting().catch((error) => error.message);
});
