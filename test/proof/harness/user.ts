import { setTimeout as sleep } from 'node:timers/promises';
import { PASSWORD } from '../tenant/users.js';
import type { Browser, Device } from './device.js';
import { APP_ORIGIN } from './hosts.js';
import type { Terminal } from './terminal.js';

type Account = 'primary' | 'secondary';

/** Ends only a run that hangs in silence: a refused request or an error ends it at once. */
const PATIENCE_MS = 20_000;

/** Ends a journey that cannot go on. The reason is in the run's problems. */
export class JourneyStopped extends Error {}

export class User<D extends Device> {
  /** All that the app showed, each time the user saw what they were waiting for. */
  readonly screens: string[] = [];

  constructor(
    protected readonly device: D,
    private readonly problems: string[],
  ) {}

  async sees(...texts: string[]): Promise<void> {
    let screen = '';
    await this.waitFor(texts.join(' and '), async () => {
      screen = (await this.device.text()).replace(/\s+/g, ' ').trim();
      return texts.every((text) => screen.includes(text));
    });
    this.screens.push(screen);
  }

  protected async waitFor(wanted: string, isThere: () => Promise<boolean>): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    while (this.problems.length === 0) {
      if (await isThere()) return;
      if (Date.now() > deadline) {
        this.problems.push(`Waited in vain for ${wanted}. Shown: ${await this.device.text()}`);
      }
      await sleep(5);
    }
    throw new JourneyStopped();
  }
}

export class BrowserUser extends User<Browser> {
  /** Also serves as a reload, which loses whatever the app holds only in memory. */
  opensApp(): Promise<void> {
    return this.device.open(`${APP_ORIGIN}/`);
  }

  async clicks(selector: string): Promise<void> {
    await this.waitFor(selector, () => this.device.has(selector));
    await this.device.click(selector);
  }

  async fills(selector: string, value: string): Promise<void> {
    await this.waitFor(selector, () => this.device.has(selector));
    await this.device.fill(selector, value);
  }

  async submitsCredentials(form: string, account: Account): Promise<void> {
    await this.fills(`${form} input:is([name=username], [name=email])`, `${account}@example.com`);
    await this.fills(`${form} input[name=password]`, PASSWORD);
    await this.clicks(`${form} button[type=submit]`);
  }

  /** `form` is the tenant's own page unless the app embeds one. */
  async signsIn(form = '#hosted-login'): Promise<void> {
    await this.opensApp();
    await this.sees('Signed out');
    await this.clicks('#sign-in');
    await this.submitsCredentials(form, 'primary');
  }

  async signsOut(): Promise<void> {
    await this.clicks('#sign-out');
    await this.sees('Signed out');
  }
}

export class TerminalUser extends User<Terminal> {
  runs(...parameters: string[]): void {
    this.device.run(parameters);
  }
}
