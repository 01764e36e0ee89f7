/** Where an app keeps its ID token. */
interface Store {
  readonly declare?: string;
  readonly read: string;
  readonly clear: string;
  write(value: string): string;
}

/** Each takes the name under which the token is kept. */
export const STORES = {
  key: (name) => ({
    write: (value) => `localStorage.setItem('${name}', ${value});`,
    read: `localStorage.getItem('${name}')`,
    clear: `localStorage.removeItem('${name}');`,
  }),
  json: (name) => ({
    write: (value) => `sessionStorage.setItem('session', JSON.stringify({ ${name}: ${value} }));`,
    read: `JSON.parse(sessionStorage.getItem('session') || '{}').${name}`,
    clear: `sessionStorage.removeItem('session');`,
  }),
  variable: (name) => ({
    declare: `let ${name} = null;`,
    write: (value) => `${name} = ${value};`,
    read: name,
    clear: `${name} = null;`,
  }),
  property: (name) => ({
    declare: `const state = { ${name}: null };`,
    write: (value) => `state.${name} = ${value};`,
    read: `state.${name}`,
    clear: `state.${name} = null;`,
  }),
} satisfies Record<string, (name: string) => Store>;
