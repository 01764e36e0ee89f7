chrome.runtime.onMessage.addListener(async (m) => {
  const { jwt } = await chrome.storage.local.get('jwt');
  await fetch(`https://acme.auth0.com/api/v2/users/${m.id}`, {
    headers: { Authorization: `Bearer ${jwt}` },
  });
});
