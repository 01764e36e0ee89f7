export type Session = { idToken: string | null; signOut: () => void };
