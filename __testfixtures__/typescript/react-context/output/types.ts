export type Session = { idToken: string | null; accessToken: string | null; signOut: () => void };
