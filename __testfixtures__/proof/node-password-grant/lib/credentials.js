'use strict';

const fs = require('fs');
const os = require('os');
const path = require('path');

const FILE = path.join(os.homedir(), '.themectl.json');

module.exports = {
  save: (credentials) => fs.writeFileSync(FILE, JSON.stringify(credentials), { mode: 0o600 }),
  load: () => JSON.parse(fs.readFileSync(FILE, 'utf8')),
};
