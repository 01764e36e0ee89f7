import type { Aliases } from '@babel/types';

export { isReferenced } from '@babel/types';

type KeysByType = Readonly<Record<string, readonly string[] | undefined>>;

/** The fields of each type of node that hold other nodes. */
export const CHILD_KEYS: KeysByType;
/** The fields that lead to the names which a declaration, a pattern or an assignment binds. */
export const BINDING_KEYS: KeysByType;
export const TYPES_BY_ALIAS: Readonly<Record<keyof Aliases, readonly string[]>>;
