import { AuthService } from './auth.service';
import { DevicesService } from './devices.service';

const auth = new AuthService();
const devices = new DevicesService(auth);
let credentialId = '';

function say(text: string): void {
  document.querySelector('main')!.textContent = text;
}

function greet(): void {
  say(auth.session ? `Devices of ${auth.session.email}` : 'Signed out');
}

function onClick(id: string, handler: () => void): void {
  document.getElementById(id)!.addEventListener('click', handler);
}

onClick('sign-in', () => auth.login());
onClick('sign-out', () => {
  auth.logout();
  greet();
});
onClick('trust', async () => {
  credentialId = await devices.trust('laptop', btoa('public key'));
  say(`Trusted as ${credentialId}`);
});
onClick('revoke', async () => {
  say((await devices.revoke(credentialId)) ? 'Revoked' : 'Still trusted');
});

auth.resume(greet);
