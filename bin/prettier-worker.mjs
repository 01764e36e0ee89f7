// Runs Prettier for src/edit/format.ts. Loading it takes as long as tracing a small app.
import { parentPort, workerData } from 'node:worker_threads';
import * as prettier from 'prettier';

export async function keepFormatted({ path, before, after, config }) {
  try {
    const configured = await prettier.resolveConfig(path, {
      config,
      editorconfig: true,
      useCache: false,
    });
    // Plugins are the user's code. Line ends are often git's doing, and stay as they are.
    const options = { ...configured, plugins: [], filepath: path, endOfLine: 'auto' };
    return (await prettier.check(before, options))
      ? await prettier.format(after, options)
      : undefined;
  } catch {
    // A broken configuration, or a language that needs a plugin: the edit stands as it was made.
    return undefined;
  }
}

if (workerData === 'prettier')
  parentPort.on('message', async ({ job, reply }) => reply.postMessage(await keepFormatted(job)));
