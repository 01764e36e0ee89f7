import auth from './services/auth'
import http from './services/http'

const say = text => { document.querySelector('main').textContent = text }
const sayError = error => say(error.message)

async function showFeeds () {
  const { data } = await http.get('/feeds')
  if (!auth.token) return say('Signed out')
  const feeds = await Promise.all(data.feeds.map(url => http.get(url)))
  say(feeds.map(feed => feed.data.message).join('. '))
}

async function goDark () {
  const { data } = await http.patch(`https://example.auth0.com/api/v2/users/${auth.userId}`, {
    user_metadata: { theme: 'dark' }
  })
  say(`Theme: ${data.user_metadata.theme}`)
}

document.querySelector('#sign-in').onclick = auth.login
document.querySelector('#dark').onclick = () => goDark().catch(sayError)
document.querySelector('#sign-out').onclick = () => {
  auth.logout()
  showFeeds().catch(sayError)
}

auth.init(() => showFeeds().catch(sayError))
