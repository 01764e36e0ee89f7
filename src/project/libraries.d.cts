export function babelParser(): typeof import('@babel/parser');
export function dotenv(): typeof import('dotenv');
export function flowParser(): {
  parse(code: string, options: object): import('@babel/types').File;
};
export function htmlParser(): typeof import('htmlparser2');
export function json5(): (text: string) => unknown;
export function semver(): typeof import('semver');
export function yaml(): typeof import('yaml');
