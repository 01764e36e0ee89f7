import store from 'some-store';

const urlOf = (name) => `https://files.example/${name}?key=${store.get('session').accessToken}`;

export const download = (name) => fetch(urlOf(name));
