var auth = require('./auth');
var describe = require('./view');

var currentProfile;

function show(err, profile) {
  currentProfile = profile;
  var text = profile ? describe(profile) : 'Signed out';
  document.querySelector('main').textContent = err ? 'Something went wrong' : text;
}

document.getElementById('sign-in').onclick = auth.login;
document.getElementById('sign-out').onclick = function () {
  auth.logout();
  show();
};
document.getElementById('dark').onclick = function () {
  auth.saveMetadata(currentProfile, { theme: 'dark' }, show);
};

auth.loadProfile(show);
