import Auth0

func loadProfile(idToken: String, id: String) {
  Auth0.users(token: idToken).get(id).start { print($0) }
}
