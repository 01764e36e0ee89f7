export const loadAlerts = () => fetch('/api/v2/alerts');
