# https://acme.auth0.com/api/v2/users/ID needs read:users.
curl -H "Authorization: Bearer $MGMT_API_TOKEN" "https://acme.auth0.com/api/v2/users/$1"
