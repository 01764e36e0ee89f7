/** Code that puts a value in a container, and code that takes it out again. */
type Keep = (value: string) => { readonly fill: string; readonly take: string };

export const CONTAINERS = {
  array: (value) => ({ fill: `const queue = []; queue.push(${value});`, take: 'queue.pop()' }),
  map: (value) => ({
    fill: `const byName = new Map([['main', ${value}]]);`,
    take: "byName.get('main')",
  }),
  table: (value) => ({
    fill: `const table = { main: ${value} };`,
    take: 'table[Object.keys(table)[0]]',
  }),
  field: (value) => ({
    fill: `class Holder { constructor(held) { this.held = held; } } const holder = new Holder(${value});`,
    take: 'holder.held',
  }),
  registry: (value) => ({
    fill: `const services = {}; const register = (name, service) => { services[name] = service; }; const lookUp = (name) => services[name]; register('main', ${value});`,
    take: "lookUp('main')",
  }),
} satisfies Record<string, Keep>;

export type Container = keyof typeof CONTAINERS;
