import { vi, test } from 'vitest';
import { render, screen } from '@testing-library/react';
import { Profile } from './Profile';
vi.mock('@auth0/auth0-react', () => ({
  useAuth0: () => ({
    user: { sub: 'a|1' },
    getIdTokenClaims: async () => ({ __raw: 'tok', exp: 9e9 }),
  }),
}));
test('name', async () => {
  vi.stubGlobal('fetch', async () => ({ json: async () => ({ name: 'Ann' }) }));
  render(<Profile />);
  await screen.findByText(/Ann/);
});
