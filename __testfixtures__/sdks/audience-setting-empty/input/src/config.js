import settings from './auth_config.json';

export const getConfig = () => ({
  domain: settings.domain,
  clientId: settings.clientId,
  audience: settings.audience || null,
});
