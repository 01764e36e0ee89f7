import Auth0Lock from 'auth0-lock';
const staff = new Auth0Lock('staff', 'staff.auth0.com', { auth: { redirect: false } });
staff.on('authenticated', (result) => {
  staff.getProfile(result.idToken, (error, profile) => console.log(profile.name));
});
staff.show();
