export const authProviderIds = ['auth0'];

export const link = (adapter, account) => adapter.linkAccount({ id_token: account.token });
