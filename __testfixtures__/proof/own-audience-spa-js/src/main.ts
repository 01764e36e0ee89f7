import { auth0 } from './auth'
import { getAccount, getInvoices } from './requests'

async function describeAccount(): Promise<string> {
  if (new URLSearchParams(window.location.search).has('code')) {
    await auth0.handleRedirectCallback()
    window.history.replaceState({}, '', '/')
  }
  const account = await getAccount()
  const invoices = await getInvoices()
  return `${account.email} is on the ${account.app_metadata.plan} plan. ${invoices.message}`
}

document.getElementById('sign-in')?.addEventListener('click', () => auth0.loginWithRedirect())
document.getElementById('sign-out')?.addEventListener('click', () =>
  auth0.logout({ logoutParams: { returnTo: window.location.origin } })
)

describeAccount()
  .catch((error: Error) => error.message)
  .then(text => document.querySelector('main')?.append(text))
