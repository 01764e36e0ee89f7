function loadUser(id, done) {
  $.ajax({ url: 'https://acme.auth0.com/api/v2/users/' + id, headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') }, success: done });
}
function loadNotes(done) {
  $.ajax({ url: '/api/notes', headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') }, success: done });
}
