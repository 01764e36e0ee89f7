import type { Network } from './network.js';

/** What a device is plugged into. */
export interface Surroundings {
  readonly network: Network;
  onProblem(problem: string): void;
}

/** Something that an app runs on. */
export interface Device {
  /** What the app shows now. */
  text(): Promise<string>;
  /** Everything that the app has put where it outlives the run, by place. */
  stored(): Promise<Record<string, string>>;
  close(): Promise<void>;
}

export interface Browser extends Device {
  open(url: string): Promise<void>;
  /** Whether the element is there and not hidden. */
  has(selector: string): Promise<boolean>;
  click(selector: string): Promise<void>;
  fill(selector: string, value: string): Promise<void>;
}

export type LaunchBrowser = (surroundings: Surroundings) => Browser | Promise<Browser>;
