/** A file could not be changed safely, so none was. The message names the file, for a person. */
export class EditError extends Error {
  override readonly name: string = 'EditError';

  constructor(file: string, reason: string, options?: ErrorOptions) {
    super(`${file}: ${reason}`, options);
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
