import { inColour, type Paint, plain, printable } from '../src/report/terminal.js';

const CLEAR_LINE = '\r\x1b[K';

/** Colour on a terminal only, and never under `NO_COLOR`. */
export function paintFor(stream: NodeJS.WriteStream): Paint {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb' ? inColour : plain;
}

/** One line on a terminal that each call replaces. An empty text clears it. */
export function showProgress(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return;
  stderr.write(CLEAR_LINE + printable(text).slice(0, stderr.columns - 1));
}

/** A reader that has seen enough, such as `head`, is no failure. */
export function tolerateClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') process.exitCode = 2;
    });
  }
}

/** For the time of writing. A listener cannot run during a trace, so an earlier one would disable Ctrl-C. */
export function sayIfInterrupted(text: string): void {
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.once(signal, () => {
      process.stderr.write(`\n${text}\n`);
      // A write in progress holds the signal back, and passes it on when that is safe.
      if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    });
}
