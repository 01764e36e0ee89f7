import { createRequire } from 'node:module';
import type { DOMWindow } from 'jsdom';
import { TENANT_ORIGIN } from '../tenant/settings.js';
import type { Network } from './network.js';

const { implForWrapper } = createRequire(import.meta.url)(
  'jsdom/lib/generated/idl/webidl2js-internals.js',
) as { implForWrapper(wrapper: object): object };

/** jsdom has no navigation: reports each way of leaving the page instead. */
export function watchNavigation(window: DOMWindow, navigate: (request: Request) => void): void {
  // `location` cannot be replaced or redefined, so this reaches for the object behind it.
  const location = implForWrapper(window.location);
  const inherited = Object.getPrototypeOf(location) as object;
  const follow = (url: string, stayOnPage: () => void): void => {
    const target = new URL(url, window.location.href);
    const [page, fragment] = target.href.split('#');
    if (fragment !== undefined && page === window.location.href.split('#')[0]) stayOnPage();
    else navigate(new Request(target));
  };
  Object.defineProperties(location, {
    href: {
      get: () => Reflect.get(inherited, 'href', location) as string,
      set: (url: string) => follow(url, () => Reflect.set(inherited, 'href', url, location)),
    },
    assign: { value: (url: string) => (window.location.href = url) },
    replace: { value: (url: string) => (window.location.href = url) },
  });

  const submit = (form: HTMLFormElement): void => {
    const fields = [...new window.FormData(form)].map(([name, value]) => [name, String(value)]);
    navigate(new Request(form.action, { method: 'POST', body: new URLSearchParams(fields) }));
  };
  window.HTMLFormElement.prototype.submit = function () {
    submit(this);
  };
  window.addEventListener('submit', (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    submit(event.target as HTMLFormElement);
  });
}

/** Adds what the SDKs use and jsdom lacks. */
export function addBrowserFeatures(window: DOMWindow, network: Network): void {
  Object.assign(window, {
    fetch: (url: string | URL, init?: RequestInit) =>
      // Node's Request takes no signal from another realm, and nothing here is slow enough to abort.
      network.fetch(new Request(new URL(url, window.location.href), { ...init, signal: null })),
    // One clock for the page and the tenant, so that a test can move it.
    Date,
    Headers,
    Request,
    Response,
  });
  Object.defineProperty(window.crypto, 'subtle', { value: crypto.subtle });
  // jsdom leaves the sender's origin out. The only frames are the tenant's.
  window.addEventListener('message', (event) =>
    Object.defineProperty(event, 'origin', { value: TENANT_ORIGIN }),
  );
}

/** Closes the two ways out that would pass by jsdom's interceptors. */
export function closeSideDoors(window: DOMWindow): void {
  Reflect.deleteProperty(window, 'WebSocket');
  const { prototype } = window.XMLHttpRequest;
  prototype.open = new Proxy(prototype.open, {
    apply(open, request, parameters: unknown[]) {
      if (parameters.length > 2 && !parameters[2]) {
        throw new Error('Synchronous requests cannot be intercepted.');
      }
      Reflect.apply(open, request, parameters);
    },
  });
}
