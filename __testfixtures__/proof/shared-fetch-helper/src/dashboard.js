import request from './request';
import { AUTH0_DOMAIN, resume, signIn, signOut } from './session';

async function summary() {
  const userId = localStorage.getItem('user_id');
  if (!userId) return 'Signed out';

  const user = await request(`https://${AUTH0_DOMAIN}/api/v2/users/${userId}`);
  const { feeds } = await request('https://api.example.com/subscriptions');
  const news = await Promise.all(feeds.map(feed => request(feed)));
  return [`News for ${user.email}`, ...news.map(item => item.message)].join('. ');
}

async function render() {
  document.querySelector('main').textContent = await summary().catch(error => error.message);
}

document.getElementById('sign-in').onclick = signIn;
document.getElementById('sign-out').onclick = () => {
  signOut();
  render();
};

resume(render);
