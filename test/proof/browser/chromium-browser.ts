import type { Browser as Chromium, Page, Route } from 'playwright-core';
import type { Browser, Surroundings } from '../harness/device.js';
import { APP_ORIGIN } from '../harness/hosts.js';
import type { Network } from '../harness/network.js';

/** One tab of real Chromium, in a fresh profile, with every request answered by the test network. */
export class ChromiumBrowser implements Browser {
  private constructor(private readonly page: Page) {}

  static async openIn(chromium: Chromium, { network, onProblem }: Surroundings): Promise<Browser> {
    const context = await chromium.newContext({ serviceWorkers: 'block' });
    await context.route('**', (route) => answer(route, network));
    const page = await context.newPage();
    page.on('pageerror', (error) => onProblem(error.message));
    return new ChromiumBrowser(page);
  }

  async open(url: string): Promise<void> {
    // Chromium does not reload for a URL that differs only in its fragment.
    await this.page.goto('about:blank');
    await this.page.goto(url);
  }

  has(selector: string): Promise<boolean> {
    return this.page.isVisible(selector);
  }

  click(selector: string): Promise<void> {
    return this.page.click(selector);
  }

  fill(selector: string, value: string): Promise<void> {
    return this.page.fill(selector, value);
  }

  async text(): Promise<string> {
    // Between two pages there is nothing to read, and the user looks again.
    const texts = await this.page
      .locator('main')
      .allTextContents()
      .catch(() => []);
    return texts.join('');
  }

  async stored(): Promise<Record<string, string>> {
    const cookies = await this.page.context().cookies(APP_ORIGIN);
    const areas = await this.page.evaluate(() => ({
      localStorage: { ...localStorage },
      sessionStorage: { ...sessionStorage },
    }));
    return Object.fromEntries([
      ...cookies.map(({ name, value }) => [`cookie ${name}`, value]),
      ...Object.entries(areas).flatMap(([area, items]) =>
        Object.entries(items).map(([key, value]) => [`${area} ${key}`, value]),
      ),
    ]);
  }

  async close(): Promise<void> {
    await this.page.context().close();
  }
}

async function answer(route: Route, network: Network): Promise<void> {
  const request = route.request();
  const response = await network.fetch(
    new Request(request.url(), {
      method: request.method(),
      headers: request.headers(),
      body: request.postData(),
    }),
  );
  const redirect = response.headers.get('location');
  // Playwright does not intercept the request that follows a redirect, but does one from a script.
  await route.fulfill(
    redirect
      ? {
          contentType: 'text/html',
          body: `<script>location.replace(${JSON.stringify(redirect)})</script>`,
        }
      : {
          status: response.status,
          headers: Object.fromEntries(response.headers),
          body: await response.text(),
        },
  );
}
