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

const load = createRequire(import.meta.url);

/** None where Node allows no thread. Idle, it does not keep the process alive. */
const thread = lazy(() => {
  try {
    const worker = new Worker(load.resolve('#prettier-worker'), {
      workerData: 'prettier',
      execArgv: [],
    });
    const ended = new Promise<void>((resolve) =>
      worker.on('error', () => undefined).once('exit', () => resolve()),
    );
    worker.unref();
    return { worker, ended };
  } catch {
    return undefined;
  }
});

function send(job: Job): MessagePort {
  const { port1, port2: reply } = new MessageChannel();
  thread()?.worker.postMessage({ job, reply }, [reply]);
  return port1;
}

function formatHere(job: Job): Promise<string | undefined> {
  const formatter = load('#prettier-worker') as { keepFormatted: typeof formatHere };
  return formatter.keepFormatted(job);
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
  const job = { path: file.path, before: file.text, after: text, config };
  const port = send(job);
  const answer = new Promise<[string | undefined]>((resolve) =>
    port.once('message', (formatted) => resolve([formatted])),
  );
  const given = await Promise.race([answer, thread()?.ended]);
  port.close();
  return given ? given[0] : formatHere(job);
}
