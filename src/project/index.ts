export { UsageError } from './errors.js';
export { openFiles, openProject, openText, type Project, type ProjectOptions } from './open.js';
export { lineAndColumn } from './position.js';
