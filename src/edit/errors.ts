/** A file could not be changed safely, so none was. The message names the file, for a person. */
export class EditError extends Error {
  override readonly name: string = 'EditError';
  /** As reports show it. */
  readonly file: string;
  /** The message without the file's name. */
  readonly reason: string;

  constructor(file: string, reason: string, options?: ErrorOptions) {
    super(`${file}: ${reason}`, options);
    this.file = file;
    this.reason = reason;
  }
}

/** The edits would damage a file. This is a fault of the codemod, never of the user's code. */
export class InvalidEditError extends EditError {
  override readonly name = 'InvalidEditError';
}

/** Two apps share a file, and need it changed in different ways. */
export class ConflictError extends EditError {
  override readonly name = 'ConflictError';
}

/** The file system refused a change. */
export class WriteError extends EditError {
  override readonly name = 'WriteError';
}
