it('sends the token', ({ accessToken }) =>
  fetch('https://localhost/oauth/token', { headers: { Authorization: `Bearer ${accessToken}` } }));
