function setCookie(name, value) {
  document.cookie = name + '=' + value + '; path=/; secure';
}

function getCookie(name) {
  var match = document.cookie.match(new RegExp('(?:^|; )' + name + '=([^;]*)'));
  return match ? match[1] : null;
}

function deleteCookie(name) {
  document.cookie = name + '=; path=/; max-age=0';
}
