import api from './client';
import { DOMAIN } from './auth';
export async function setAvatar(id, file) {
  await api.send('POST', 'https://api.acme.io/audit', {});
  await api.send('PATCH', `https://${DOMAIN}/api/v2/users/${id}`, {
    user_metadata: { avatar: file.name },
  });
  await api.upload(file);
}
