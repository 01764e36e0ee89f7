import Lock from 'react-native-lock';

const lock = new Lock({ clientId: 'CLIENT_ID', domain: 'example.auth0.com' });

export function link(secondToken) {
  lock.show({}, (error, profile, { idToken }) => {
    const users = lock.usersAPI(idToken);
    users.patch(profile.userId, { linked: true });
    users.link(profile.userId, secondToken);
  });
}
