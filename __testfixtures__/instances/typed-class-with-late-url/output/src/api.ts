import { DOMAIN, getToken } from './auth';

class Client {
  constructor(private readonly options: { baseUrl: string }) {}

  private headers(): Record<string, string> {
    return { Accept: 'application/json', Authorization: `Bearer ${getToken()}` };
  }

  private url(path: string): string {
    return `${this.options.baseUrl}/${path}`;
  }

  async get(path: string): Promise<unknown> {
    const isManagementCall = String(this.url(path)).indexOf(`https://${DOMAIN}/api/v2/`) === 0;
    const response = await fetch(this.url(path), {
      headers: isManagementCall
        ? { ...this.headers(), Authorization: `Bearer ${localStorage.getItem('access_token')}` }
        : this.headers()
    });
    return response.json();
  }
}

const shop = new Client({ baseUrl: 'https://api.example.com' });
const account = new Client({ baseUrl: `https://${DOMAIN}/api/v2` });

export const orders = () => shop.get('orders');
export const user = (id: string) => account.get(`users/${id}`);
