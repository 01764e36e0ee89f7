import { Auth0DecodedHash, WebAuth } from 'auth0-js';
import { environment } from './environment';

export interface Session {
  idToken: string;
  email: string;
}

const SESSION_KEY = 'devices.session';

export class AuthService {
  private readonly webAuth = new WebAuth({
    domain: environment.auth0.domain,
    clientID: environment.auth0.clientId,
    redirectUri: window.location.origin,
    responseType: 'id_token',
    scope: 'openid email',
  });

  get session(): Session | null {
    const json = sessionStorage.getItem(SESSION_KEY);
    return json ? (JSON.parse(json) as Session) : null;
  }

  login(): void {
    this.webAuth.authorize();
  }

  logout(): void {
    sessionStorage.removeItem(SESSION_KEY);
  }

  resume(done: () => void): void {
    this.webAuth.parseHash((_error, result) => {
      if (result) {
        this.store(result);
      }
      done();
    });
  }

  private store(result: Auth0DecodedHash): void {
    if (!result.idToken) {
      return;
    }
    const session: Session = {
      idToken: result.idToken,
      email: result.idTokenPayload.email,
    };
    sessionStorage.setItem(SESSION_KEY, JSON.stringify(session));
  }
}
