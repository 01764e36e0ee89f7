#!/usr/bin/env node
'use strict';

const auth0 = require('../lib/auth0');
const credentials = require('../lib/credentials');

const commands = {
  async login(username, password) {
    const tokens = await auth0.requestTokens(username, password);
    credentials.save({ idToken: tokens.id_token });
    return 'Signed in';
  },

  async theme(theme) {
    const { idToken } = credentials.load();
    const user = await auth0.updateMetadata(idToken, { theme });
    return `Theme: ${user.user_metadata.theme}`;
  },

  async sync() {
    const response = await fetch('https://api.example.com/sync', {
      method: 'POST',
      headers: { authorization: `Bearer ${credentials.load().idToken}` },
    });
    return (await response.json()).message;
  },

  async logout() {
    credentials.save({});
    return 'Signed out';
  },
};

const [name, ...args] = process.argv.slice(2);
commands[name](...args).then(console.log, (error) => {
  console.error(error.message);
  process.exitCode = 1;
});
