import requests

def load_user(user_id, id_token):
    headers = {"Authorization": f"Bearer {id_token}"}
    return requests.get(f"https://acme.auth0.com/api/v2/users/{user_id}", headers=headers)
