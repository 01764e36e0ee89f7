/* eslint-disable @typescript-eslint/no-require-imports */
// Babel's tables of node types. The build puts them in the bundle as data, since working them out
// takes as long as tracing a small app.
const {
  FLIPPED_ALIAS_KEYS,
  VISITOR_KEYS,
  getBindingIdentifiers,
  isReferenced,
} = require('@babel/types');

exports.CHILD_KEYS = VISITOR_KEYS;
exports.TYPES_BY_ALIAS = FLIPPED_ALIAS_KEYS;
exports.BINDING_KEYS = getBindingIdentifiers.keys;
exports.isReferenced = isReferenced;
