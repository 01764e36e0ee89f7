/** The user asked for something that cannot be done. The message is one line, for them. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** The code of a failed system call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** The first line of an error, without the absolute path that Node appends to a system error's. */
export function describeError(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,\n]+)/.exec(message)?.[1] ?? message.replace(/\n[^]*/, '');
}

/** A fault of ours, with the file that was being worked on. */
export class FileFault extends Error {
  constructor(
    readonly file: string,
    cause: unknown,
  ) {
    super(describeError(cause), { cause });
  }
}
