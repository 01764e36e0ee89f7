import auth0 from 'auth0-js';

const domain = 'example.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc' });

export const Form = () => (
  <form onSubmit={() => webAuth.authorize()}>
    <input name="api" placeholder={`https://${domain}/api/v2/`} />
  </form>
);
