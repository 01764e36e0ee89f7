import AuthService from './AuthService'

const main = document.querySelector('main')
const auth = new AuthService('theme-picker', 'example.auth0.com', render)

function render() {
  const profile = auth.getProfile()
  main.textContent = profile ? `Signed in as ${profile.name} (${profile.user_id})` : 'Signed out'
}

document.getElementById('sign-in').onclick = () => auth.login()
document.getElementById('sign-out').onclick = () => auth.logout()
document.getElementById('dark').onclick = () =>
  auth.updateMetadata({ theme: 'dark' }).then(saved => {
    main.textContent = saved ? 'Theme: dark' : 'Not saved'
  })

render()
