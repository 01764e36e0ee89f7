import { inspect } from 'node:util';
import { createTenant } from '../tenant/index.js';
import { DOMAIN } from '../tenant/settings.js';
import type { TenantState } from '../tenant/state.js';
import { bundle } from './bundle.js';
import type { Device, LaunchBrowser } from './device.js';
import { APP_ORIGIN, appHost, cdnHosts, OTHER_HOSTS, workspaceHost, type Host } from './hosts.js';
import { JsdomBrowser } from './jsdom-browser.js';
import { Network, type SentRequest } from './network.js';
import { serverHost } from './server.js';
import { Terminal } from './terminal.js';
import { BrowserUser, JourneyStopped, TerminalUser, type User } from './user.js';

/** Serves the app's folder as it is now, from the next page load on. */
export type Deploy = () => Promise<void>;

/** A user's way through an app, from signing in to signing out. */
export type Journey =
  | {
      readonly inBrowser: (user: BrowserUser, deploy: Deploy) => Promise<void>;
      /** The app is a Node server that renders the pages. */
      readonly isServer?: boolean;
    }
  | { readonly inTerminal: (user: TerminalUser) => Promise<void> };

export interface RunOptions {
  readonly allowIdTokens: boolean;
  /** jsdom by default. */
  readonly launchBrowser?: LaunchBrowser;
}

/** All that could be observed of one journey. */
export interface Run {
  /** Refused requests, uncaught errors, and things that never appeared. */
  readonly problems: readonly string[];
  readonly screens: readonly string[];
  readonly requests: readonly SentRequest[];
  /** What the device held when the journey ended. */
  readonly stored: Readonly<Record<string, string>>;
  readonly tenant: TenantState;
}

/** Builds the app in `directory` and takes a user through it, on a tenant of its own. */
export async function runApp(
  directory: string,
  journey: Journey,
  { allowIdTokens, launchBrowser = (surroundings) => new JsdomBrowser(surroundings) }: RunOptions,
): Promise<Run> {
  const isServer = 'inBrowser' in journey && journey.isServer;
  const program = await bundle(directory, 'inTerminal' in journey || isServer ? 'node' : 'browser');
  const tenant = createTenant({ allowIdTokens });
  const problems: string[] = [];
  const onProblem = (problem: string): void => void problems.push(problem);
  const hosts: Record<string, Host> = {
    [DOMAIN]: tenant,
    [new URL(APP_ORIGIN).host]: (await workspaceHost(directory)) ?? appHost(directory, program),
    ...cdnHosts(tenant),
    ...OTHER_HOSTS,
  };
  const network = new Network(hosts, onProblem);
  if (isServer) hosts[new URL(APP_ORIGIN).host] = serverHost(program, network);

  const deploy: Deploy = async () => {
    hosts[new URL(APP_ORIGIN).host] = appHost(directory, await bundle(directory, 'browser'));
  };

  async function observe(device: Device, user: User<Device>, steps: Promise<void>): Promise<Run> {
    // An app's promises are Node's own, so this is where a forgotten rejection surfaces.
    const onRejection = (reason: unknown): void => onProblem(`Unhandled: ${inspect(reason)}`);
    process.on('unhandledRejection', onRejection);
    try {
      await steps.catch((error: unknown) => {
        if (!(error instanceof JourneyStopped)) throw error;
      });
      return {
        stored: await device.stored(),
        problems: [...problems],
        screens: user.screens,
        requests: network.requests,
        tenant: tenant.state,
      };
    } finally {
      await device.close();
      process.off('unhandledRejection', onRejection);
    }
  }

  if ('inBrowser' in journey) {
    const browser = await launchBrowser({ network, onProblem });
    const user = new BrowserUser(browser, problems);
    return observe(browser, user, journey.inBrowser(user, deploy));
  }
  const terminal = new Terminal(program, { network, onProblem });
  const user = new TerminalUser(terminal, problems);
  return observe(terminal, user, journey.inTerminal(user));
}
