// @flow
export default component Account(userId: string, onLoad: (response: Response) => void) {
  const load = () =>
    fetch(`https://acme.eu.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
    }).then(onLoad);
  return <button onClick={load}>Load</button>;
}
