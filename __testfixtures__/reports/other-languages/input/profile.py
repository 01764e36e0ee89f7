import requests

# See https://example.auth0.com/api/v2/users/ for the shape of a user.
def load(id_token, user_id):
    url = f"https://example.auth0.com/api/v2/users/{user_id}"
    return requests.get(url, headers={"Authorization": f"Bearer {id_token}"})
