import axios from 'axios';
import { auth0, DOMAIN } from './auth';

export interface Settings {
  newsletter: boolean;
}

// One client serves Auth0's Management API and the app's own server.
const http = axios.create({ timeout: 5000 });

http.interceptors.request.use(async (config) => {
  const claims = await auth0.getIdTokenClaims();
  config.headers.Authorization = `Bearer ${claims?.__raw}`;
  return config;
});

export async function saveSettings(userId: string, settings: Settings): Promise<void> {
  await http.patch(`https://${DOMAIN}/api/v2/users/${userId}`, { user_metadata: settings });
}

export async function loadIssues(): Promise<string[]> {
  const { data } = await http.get<string[]>('/api/issues');
  return data;
}
