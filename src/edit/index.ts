export { applyEdits } from './apply.js';
export { mergeChanges, type Change } from './change.js';
export { ConflictError, EditError, InvalidEditError, WriteError } from './errors.js';
export { dirtyFiles } from './git.js';
export { writeChanges } from './write.js';
