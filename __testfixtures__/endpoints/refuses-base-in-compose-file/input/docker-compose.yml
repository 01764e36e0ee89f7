services:
  web:
    environment:
      - REACT_APP_IDENTITY_API=https://acme.auth0.com/api/v2
