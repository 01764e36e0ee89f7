import { Management, WebAuth, type AuthorizeOptions } from 'auth0-js';

export class Session {
  private readonly client: WebAuth;

  constructor(private readonly domain: string, clientID: string, scope = 'openid') {
    this.client = new WebAuth({
      domain,
      clientID,
      audience: `https://${domain}/api/v2/`,
      scope: `${scope} read:current_user`,
      responseType: 'token id_token'
    } as const);
  }

  signIn(connection?: string): void {
    const options: AuthorizeOptions = {};
    if (connection) options.connection = connection;
    this.client.authorize(options);
  }

  finish(): void {
    this.client.parseHash((error, result) => {
      new Management({ domain: this.domain, token: result!.accessToken }).getUser(result!.idTokenPayload.sub, console.log);
    });
  }
}

new Session('acme.auth0.com', 'abc').finish();
