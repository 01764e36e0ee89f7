import { setImmediate } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { APP_ORIGIN } from '../../proof/harness/hosts.js';
import type { Surroundings } from '../../proof/harness/device.js';
import { auth0StandIn, axiosOver, type Fetch } from './stand-ins.js';
import { webStorage } from './web-storage.js';

interface Element {
  textContent?: string;
  onclick?: () => unknown;
}

/** Just enough of a browser for a generated app, and far quicker than jsdom. */
export class Tab {
  private readonly storage = { localStorage: webStorage(), sessionStorage: webStorage() };
  private readonly pending: Promise<unknown>[] = [];
  private elements: Record<string, Element> = {};

  constructor(
    private readonly program: string,
    private readonly surroundings: Surroundings,
  ) {}

  /** Loses all that the app held in memory. */
  open({ followsLogin }: { followsLogin: boolean }): Promise<void> {
    const waitFor = (work: Promise<unknown>): void => void this.pending.push(work);
    const fetch: Fetch = (url, init) => {
      const response = this.surroundings.network.fetch(new Request(url, init));
      waitFor(response);
      return response;
    };
    const packages: Record<string, unknown> = {
      'auth0-js': auth0StandIn({ fetch, followsLogin, waitFor }),
      axios: axiosOver(fetch),
    };
    this.elements = {};
    const globals = {
      ...this.storage,
      ...{ fetch, atob, btoa, URL, URLSearchParams, Headers, Request },
      location: new URL(APP_ORIGIN),
      document: { baseURI: APP_ORIGIN, getElementById: (id: string) => (this.elements[id] ??= {}) },
      module: {},
      require: (name: string) => packages[name],
    };
    return this.settle(() => runInNewContext(`var window = globalThis;${this.program}`, globals));
  }

  click(id: string): Promise<void> {
    return this.settle(() => this.elements[id]!.onclick!());
  }

  text(): string {
    return this.elements.screen?.textContent ?? '';
  }

  stored(): Record<string, string> {
    return Object.fromEntries(
      Object.entries(this.storage).flatMap(([area, items]) =>
        Object.entries(items).map(([key, value]) => [`${area} ${key}`, String(value)]),
      ),
    );
  }

  private async settle(step: () => unknown): Promise<void> {
    try {
      await step();
      while (this.pending.length > 0) {
        await Promise.all(this.pending.splice(0));
        await setImmediate();
      }
    } catch (error) {
      this.surroundings.onProblem(String(error));
    }
  }
}
