export class ApiClient {
  constructor() {
    this.headers = { 'Content-Type': 'application/json' };
  }
  async send(method, url, body) {
    this.headers.Authorization = `Bearer ${localStorage.getItem('id_token')}`;
    const res = await fetch(url, { method, headers: this.headers, body: JSON.stringify(body) });
    return res.json();
  }
  upload(file) {
    return fetch('https://files.acme.io/upload', {
      method: 'POST',
      headers: this.headers,
      body: file,
    });
  }
}
export default new ApiClient();
