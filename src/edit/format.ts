import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import { lazy } from '../project/memo.js';
import type { SourceFile } from '../project/types.js';
import type { Change } from './change.js';
import { findDataConfig } from './prettier-config.js';

interface Job {
  readonly path: string;
  readonly before: string;
  readonly after: string;
  readonly config: string;
}

const MAX_SAMPLE_LENGTH = 10_000;

/** Idle, it does not keep the process alive. */
const formatter = lazy(() => {
  const entry = createRequire(import.meta.url).resolve('#prettier-worker');
  const worker = new Worker(entry, { execArgv: [] });
  const failure = new Promise<never>((_resolve, reject) => worker.once('error', reject));
  failure.catch(() => undefined);
  worker.unref();
  return { worker, failure };
});

function send(job: Job): MessagePort {
  const { port1, port2: reply } = new MessageChannel();
  formatter().worker.postMessage({ job, reply }, [reply]);
  return port1;
}

/** Has Prettier load what it needs for files like these, on another core, while the app is traced. */
export function prepareFormatter(files: readonly SourceFile[]): void {
  for (const { path, text } of files) {
    const config = findDataConfig(dirname(path));
    const sample = text.length < MAX_SAMPLE_LENGTH ? text : 'a(b);\n';
    if (config !== undefined) send({ path, before: sample, after: '', config }).close();
  }
}

/**
 * The change's text as the project's Prettier would have it; nothing unless the file was formatted.
 * Only then is Prettier sure to touch nothing but the code around the edits.
 */
export async function keepFormatted(
  { file, text }: Change,
  config: string | undefined,
): Promise<string | undefined> {
  if (config === undefined || file.kind === 'template') return undefined;
  const port = send({ path: file.path, before: file.text, after: text, config });
  const answer = new Promise<string | undefined>((resolve) => port.once('message', resolve));
  try {
    return await Promise.race([answer, formatter().failure]);
  } finally {
    port.close();
  }
}
