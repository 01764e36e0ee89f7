import Auth0Lock from 'auth0-lock';

const dialog = new Auth0Lock('CLIENT_ID', 'example.auth0.com');

export const openDialog = () => dialog.show();
