const { app, ipcMain } = require('electron');
const axios = require('axios');
const auth = require('./auth');
const { domain } = require('../env.json');
app.whenReady().then(auth.restore);
ipcMain.handle('login', (_e, u, p) => auth.signIn(u, p));
ipcMain.handle('logout', auth.signOut);
ipcMain.handle('profile', async (_e, id) => (await axios.get(`https://${domain}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${auth.getIdToken()}` } })).data);
ipcMain.handle('sync', () => axios.post('https://api.acme.test/sync', {}, { headers: { Authorization: `Bearer ${auth.getIdToken()}` } }));
