import { getManagementToken } from './auth';

export async function loadEnrollments(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}/enrollments`, {
    headers: { Authorization: `Bearer ${await getManagementToken('read:current_user')}` },
  });
}
