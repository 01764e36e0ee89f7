export const config = { host: 'localhost' };
fetch('/config.json').then(r => r.json()).then(c => Object.assign(config, c));
