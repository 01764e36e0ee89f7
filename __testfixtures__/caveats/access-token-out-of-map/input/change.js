export const change = { user_metadata: { a: 1 } };
