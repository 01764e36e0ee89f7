export const LIMITS = ['teams', 'users'];

export const tab = (root) => ({ href: `${root}/users`, isOpen: location.pathname.includes('/users') });
