URL = "https://example.auth0.com/api/v2/users/"  # auth0-token-codemod-ignore: sends a server's token
