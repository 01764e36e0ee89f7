export type WebStorage = Pick<
  Storage,
  'getItem' | 'setItem' | 'removeItem' | 'clear' | 'key' | 'length'
>;

/** As in a browser, the items are the object's own properties. */
export function webStorage(): WebStorage {
  const items: Record<string, string> = {};
  const methods: WebStorage = {
    getItem: (key) => (Object.hasOwn(items, key) ? items[key]! : null),
    setItem: (key, value) => void (items[key] = String(value)),
    removeItem: (key) => void Reflect.deleteProperty(items, key),
    clear: () => Object.keys(items).forEach(methods.removeItem),
    key: (index) => Object.keys(items)[index] ?? null,
    get length() {
      return Object.keys(items).length;
    },
  };
  return Object.setPrototypeOf(items, methods) as WebStorage;
}
