import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Holds back Ctrl-C and its kin until `work` has ended, and then lets them take their course.
 * `work` is given a way to ask whether one has come, so that it can stop where that is safe.
 */
export async function withSignalsHeld(
  work: (wasInterrupted: () => Promise<boolean>) => Promise<void>,
): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received ??= signal;
  };
  const wasInterrupted = async (): Promise<boolean> => {
    // Signals arrive when the event loop polls, which it is sure to do between two immediates.
    await setImmediate();
    await setImmediate();
    return received !== undefined;
  };

  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    await work(wasInterrupted);
  } finally {
    await wasInterrupted();
    for (const signal of SIGNALS) process.off(signal, hold);
    // A program that listens for the signal has heard it already.
    if (received && process.listenerCount(received) === 0) process.kill(process.pid, received);
  }
}
