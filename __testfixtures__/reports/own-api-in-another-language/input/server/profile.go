package server

func profile(host string, id string, idToken string) Response {
    return get(host + "/api/v2/users/" + id, idToken)
}
