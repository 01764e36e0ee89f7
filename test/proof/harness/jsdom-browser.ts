import { CookieJar, JSDOM, requestInterceptor, VirtualConsole, type DOMWindow } from 'jsdom';
import type { Browser, Surroundings } from './device.js';
import { APP_ORIGIN } from './hosts.js';
import { addBrowserFeatures, closeSideDoors, watchNavigation } from './jsdom-gaps.js';

const STORAGE_AREAS = ['localStorage', 'sessionStorage'] as const;

/** One tab: a new jsdom for each page, with cookies and the app's storage carried over. */
export class JsdomBrowser implements Browser {
  private window: DOMWindow | undefined;
  private pageConsole: VirtualConsole | undefined;
  private closed = false;
  private readonly cookieJar = new CookieJar();
  private readonly storage = { localStorage: {}, sessionStorage: {} };

  constructor(private readonly surroundings: Surroundings) {}

  open(url: string): Promise<void> {
    return this.load(new Request(url));
  }

  async has(selector: string): Promise<boolean> {
    const element = this.window?.document.querySelector(selector);
    return Boolean(element && !element.closest('[hidden]'));
  }

  async click(selector: string): Promise<void> {
    this.window!.document.querySelector<HTMLElement>(selector)!.click();
  }

  async fill(selector: string, value: string): Promise<void> {
    const { document, Event, HTMLInputElement } = this.window!;
    const input = document.querySelector(selector)!;
    // React ignores a value that was set through the element's own property.
    Reflect.set(HTMLInputElement.prototype, 'value', value, input);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }

  async text(): Promise<string> {
    return this.window?.document.querySelector('main')?.textContent ?? '';
  }

  async stored(): Promise<Record<string, string>> {
    this.saveStorage();
    const cookies = await this.cookieJar.getCookies(APP_ORIGIN, { allPaths: true });
    return Object.fromEntries([
      ...cookies.map(({ key, value }) => [`cookie ${key}`, value]),
      ...STORAGE_AREAS.flatMap((area) =>
        Object.entries(this.storage[area]).map(([key, value]) => [`${area} ${key}`, value]),
      ),
    ]);
  }

  async close(): Promise<void> {
    this.closed = true;
    this.leavePage();
  }

  private async load(request: Request): Promise<void> {
    const { network, onProblem } = this.surroundings;
    const cookies = await this.cookieJar.getCookieString(request.url);
    if (cookies) request.headers.set('cookie', cookies);
    const response = await network.fetch(request);
    for (const cookie of response.headers.getSetCookie())
      await this.cookieJar.setCookie(cookie, request.url);
    const redirect = response.headers.get('location');
    if (redirect) return this.open(new URL(redirect, request.url).href);

    const page = await response.text();
    if (this.closed) return;
    this.leavePage();
    this.pageConsole = new VirtualConsole().on('jsdomError', (error) => {
      // Lock's style sheet is beyond jsdom's parser, and nothing here depends on styles.
      if (Reflect.get(error, 'type') !== 'css-parsing') onProblem(error.message);
    });
    new JSDOM(page, {
      url: request.url,
      runScripts: 'dangerously',
      pretendToBeVisual: true,
      cookieJar: this.cookieJar,
      virtualConsole: this.pageConsole,
      resources: { interceptors: [requestInterceptor((resource) => network.fetch(resource))] },
      beforeParse: (window) => this.enterPage(window),
    });
  }

  private enterPage(window: DOMWindow): void {
    const { network, onProblem } = this.surroundings;
    this.window = window;
    addBrowserFeatures(window, network);
    closeSideDoors(window);
    watchNavigation(window, (request) => {
      this.load(request).catch((error: unknown) => onProblem(String(error)));
    });
    if (window.location.origin !== APP_ORIGIN) return;
    for (const area of STORAGE_AREAS) Object.assign(window[area], this.storage[area]);
  }

  private leavePage(): void {
    this.saveStorage();
    // jsdom lets the frames of a closed page run on and stumble, where a browser ends them.
    this.pageConsole?.removeAllListeners();
    this.window?.close();
    this.window = undefined;
  }

  private saveStorage(): void {
    if (this.window?.location.origin !== APP_ORIGIN) return;
    for (const area of STORAGE_AREAS) this.storage[area] = { ...this.window[area] };
  }
}
