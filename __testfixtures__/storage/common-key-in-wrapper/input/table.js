export const rows = [
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
];
