interface AuthConfiguration {
  clientID: string;
  domain: string;
}
export const myConfig: AuthConfiguration = { clientID: 'abc', domain: 'ng2.auth0.com' };
