const account = require('./account')

const $ = selector => document.querySelector(selector)
const say = text => { $('main').textContent = text }

function onCredentials (form, handler) {
  form.addEventListener('submit', event => {
    event.preventDefault()
    handler(form.elements.email.value, form.elements.password.value)
  })
}

$('#sign-in').onclick = () => { $('#login').hidden = false }
$('#sign-out').onclick = () => {
  account.signOut()
  say('Signed out')
}

onCredentials($('#login'), (email, password) => {
  account.signIn(email, password, err => say(err ? err.description : 'Signed in'))
})

onCredentials($('#merge'), (email, password) => {
  account.merge(email, password, (err, identities) => {
    say(err ? err.description : `${identities.length} accounts merged`)
  })
})

say('Signed out')
