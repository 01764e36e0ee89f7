curl -H "Authorization: Bearer $MGMT_API_TOKEN" "https://example.auth0.com/api/v2/users/$1"
