import { WebAuth, Auth0DecodedHash, AuthOptions } from 'auth0-js';
import { rememberAccessToken } from './access-tokens';
export interface Session {
  readonly idToken: string;
  sub: string;
}
export class AuthService {
  private session?: Session;
  private readonly webAuth: WebAuth;
  constructor(private readonly options: AuthOptions) {
    this.webAuth = new WebAuth({
      ...options,
      responseType: 'token id_token',
      audience: `https://${options.domain}/api/v2/`
    });
  }
  login(): void {
    this.webAuth.authorize();
  }
  async finish(): Promise<void> {
    const hash = await new Promise<Auth0DecodedHash | null>((resolve, reject) =>
      this.webAuth.parseHash((e, r) => (e ? reject(e) : resolve(r))),
    );
    if (hash?.idToken) this.session = {
      idToken: rememberAccessToken(hash.idToken, hash.accessToken),
      sub: hash.idTokenPayload.sub
    };
  }
  get authHeader(): Record<string, string> {
    return this.session ? { Authorization: `Bearer ${this.session.idToken}` } : {};
  }
  logout(): void {
    this.session = undefined;
  }
}
