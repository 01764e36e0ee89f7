/* eslint-disable @typescript-eslint/no-require-imports */
// Most runs parse few files or none, and `App` is synchronous, so these load on first use. Only
// `require` can do that in a way that both Node and a bundler understand, hence CommonJS.
exports.babelParser = () => require('@babel/parser');
exports.dotenv = () => require('dotenv');
exports.flowParser = () => require('flow-parser');
exports.htmlParser = () => require('htmlparser2');
exports.json5 = () => require('json5/lib/parse.js');
exports.semver = () => require('semver');
exports.yaml = () => require('yaml');
