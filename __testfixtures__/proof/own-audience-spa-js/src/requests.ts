import { auth0, domain } from './auth'

interface Account {
  email: string
  app_metadata: { plan: string }
}

export async function getAccount(): Promise<Account> {
  const claims = await auth0.getIdTokenClaims()
  if (!claims) throw new Error('Signed out')

  const response = await fetch(`https://${domain}/api/v2/users/${claims.sub}`, {
    headers: { Authorization: `Bearer ${claims.__raw}` }
  })
  if (!response.ok) throw new Error('No account')
  return response.json()
}

export async function getInvoices(): Promise<{ message: string }> {
  const token = await auth0.getTokenSilently()
  const response = await fetch('https://api.example.com/invoices', {
    headers: { Authorization: `Bearer ${token}` }
  })
  return response.json()
}
