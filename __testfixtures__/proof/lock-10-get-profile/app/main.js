import Auth0Lock from 'auth0-lock';
import $ from 'jquery';
import { AUTH0_CLIENT_ID, AUTH0_DOMAIN } from './variables';

const lock = new Auth0Lock(AUTH0_CLIENT_ID, AUTH0_DOMAIN, { avatar: null });
let member = null;

function showMember(profile) {
  member = profile;
  $('main').text(profile ? `${profile.email}. Theme: ${profile.user_metadata.theme}` : 'Signed out');
}

function loadMember() {
  const idToken = localStorage.getItem('id_token');
  if (!idToken) return showMember(null);

  lock.getProfile(idToken, (error, profile) => {
    if (error) return $('main').text('No profile');
    showMember(profile);
  });
}

lock.on('authenticated', (authResult) => {
  localStorage.setItem('id_token', authResult.idToken);
  loadMember();
});

$('#sign-in').on('click', () => lock.show());

$('#sign-out').on('click', () => {
  localStorage.removeItem('id_token');
  showMember(null);
});

$('#dark').on('click', () => {
  $.ajax({
    method: 'PATCH',
    url: `https://${AUTH0_DOMAIN}/api/v2/users/${member.user_id}`,
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
    contentType: 'application/json',
    data: JSON.stringify({ user_metadata: { theme: 'dark' } }),
  }).then(showMember, () => $('main').text('Not saved'));
});

loadMember();
