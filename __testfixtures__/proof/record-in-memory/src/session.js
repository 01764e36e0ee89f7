let session = { token: null };

export const currentSession = () => session;

export function startSession(token, userId) {
  session = { token, userId };
}

export function signOut() {
  session = { token: null };
}
