import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const banner = `Signed
    in`;
const Profile = ({ idToken, accessToken, userId }) => {
  const load = () =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    });
  return <a onClick={load} title={idToken}>{banner}</a>;
};

webAuth.parseHash((error, result) => {
  window.render(
    <p>
      <b>Terms</b> apply &amp; change
      <Profile
        idToken={result.idToken}
        accessToken={result.accessToken}
        userId="me"
      />
    </p>
  );
});
