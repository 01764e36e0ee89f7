import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const PEAK_MEMORY = pathToFileURL(join(import.meta.dirname, 'peak-memory.js')).href;

export const MAX_SECONDS = 30;

/**
 * The median wall time of each tool, in seconds. The tools take turns, so that a busy moment of the
 * machine falls on all of them. A run counts only if the tool's `isRight` accepts its output.
 */
export function medianSeconds(cwd, tools, runs) {
  const times = tools.map(() => []);
  for (let round = 0; round < runs; round++) {
    for (const [index, tool] of tools.entries()) times[index].push(time(cwd, tool));
  }
  return times.map((list) => list.sort((a, b) => a - b)[Math.floor(list.length / 2)]);
}

/** The peak resident memory of a Node program, in megabytes. */
export function peakMegabytes(cwd, { command, args }) {
  const { stderr } = run(cwd, { command, args: ['--import', PEAK_MEMORY, ...args] });
  return (Number(/peak (\d+) KiB/.exec(stderr)[1]) * 1024) / 1e6;
}

function time(cwd, tool) {
  const start = performance.now();
  const { stdout, stderr } = run(cwd, tool);
  const seconds = (performance.now() - start) / 1000;
  if (!tool.isRight(stdout))
    throw new Error(`${tool.args[0]} gave a wrong result:\n${stdout}${stderr}`);
  return seconds;
}

export function run(cwd, { command, args }) {
  const result = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    timeout: MAX_SECONDS * 1000,
    killSignal: 'SIGKILL',
  });
  if (result.error) throw result.error;
  return result;
}
