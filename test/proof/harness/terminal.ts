import * as path from 'node:path';
import { format } from 'node:util';
import { runInNewContext } from 'node:vm';
import type { Device, Surroundings } from './device.js';

/** Runs a Node program that can reach only the test network and a home folder in memory. */
export class Terminal implements Device {
  private output: string[] = [];
  private readonly files = new Map<string, string>();

  constructor(
    private readonly program: string,
    private readonly surroundings: Surroundings,
  ) {}

  /** Each command starts afresh, as a new process would. */
  run(parameters: readonly string[]): void {
    const { network, onProblem } = this.surroundings;
    this.output = [];
    runInNewContext(this.program, {
      require: (name: string) => this.builtIn(name),
      process: { argv: ['node', 'program', ...parameters], env: {} },
      console: {
        log: (...values: unknown[]) => this.output.push(format(...values)),
        error: (...values: unknown[]) => onProblem(format(...values)),
      },
      fetch: (url: string, init?: RequestInit) => network.fetch(new Request(url, init)),
      Buffer,
      URL,
      URLSearchParams,
    });
  }

  async text(): Promise<string> {
    return this.output.join('\n');
  }

  async stored(): Promise<Record<string, string>> {
    return Object.fromEntries(this.files);
  }

  async close(): Promise<void> {
    this.files.clear();
  }

  private builtIn(name: string): object {
    switch (name) {
      case 'path':
        return path;
      case 'os':
        return { homedir: () => '~' };
      case 'fs':
        return {
          existsSync: (file: string) => this.files.has(file),
          readFileSync: (file: string) => this.files.get(file),
          writeFileSync: (file: string, content: string) => this.files.set(file, content),
          unlinkSync: (file: string) => this.files.delete(file),
        };
      default:
        throw new Error(`The terminal does not offer the module ${name}.`);
    }
  }
}
