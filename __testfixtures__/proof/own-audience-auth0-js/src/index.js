import { login, logout, restoreSession, updateMetadata } from './auth';
import { fetchOrders } from './orders';

const byId = id => document.getElementById(id);

function showOrders(status) {
  fetchOrders().then(({ message }) => {
    byId('status').textContent = status;
    byId('orders').textContent = message;
  });
}

byId('sign-in').onclick = login;
byId('sign-out').onclick = logout;
byId('dark').onclick = () => {
  updateMetadata({ theme: 'dark' }, (err, user) => {
    showOrders(err ? 'Not saved' : `Theme: ${user.user_metadata.theme}`);
  });
};

restoreSession(signedIn => {
  if (signedIn) showOrders('Signed in');
  else byId('status').textContent = 'Signed out';
});
