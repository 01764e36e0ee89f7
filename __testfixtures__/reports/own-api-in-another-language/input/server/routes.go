package server

func routes(r Router, idToken string) {
    r.Get("/api/v2/boards", boards)
    r.Get("/api/v2/alerts", alerts)
    r.Get("/api/v2/users/me", me)
}
