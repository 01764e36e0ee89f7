import { AuthService } from './auth.service';
import { environment } from './environment';

export class DevicesService {
  private readonly url = `https://${environment.auth0.domain}/api/v2/device-credentials`;

  constructor(private readonly auth: AuthService) {}

  async trust(name: string, publicKey: string): Promise<string> {
    const response = await fetch(this.url, {
      method: 'POST',
      headers: this.headers(),
      body: JSON.stringify({
        device_name: name,
        device_id: name,
        type: 'public_key',
        value: publicKey,
        client_id: environment.auth0.clientId,
      }),
    });
    const created: { id: string } = await response.json();
    return created.id;
  }

  async revoke(id: string): Promise<boolean> {
    const response = await fetch(`${this.url}/${id}`, { method: 'DELETE', headers: this.headers() });
    return response.ok;
  }

  private headers(): Record<string, string> {
    const session = this.auth.session;
    if (!session) {
      throw new Error('Not signed in');
    }
    return { Authorization: `Bearer ${session.idToken}`, 'Content-Type': 'application/json' };
  }
}
