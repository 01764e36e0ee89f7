import { calleeName, keyOf, optionalChild, parentOf } from '../../syntax/nodes.js';
import { findIn } from '../../syntax/script-index.js';
import type { Model } from '../model.js';
import { ref } from '../ref.js';
import { isBuiltIn } from '../variables.js';
import { handedOn } from './shared.js';

const CONSTANT = /^[A-Z_][A-Z\d_]{3,}$/;
const DEFINES = /\bdefine\s*:|\bDefinePlugin\(/;

/** The constants that a bundler puts in: Vite's and esbuild's `define`, and webpack's `DefinePlugin`. */
export const defines: Model = {
  global(flow, _at, name) {
    if (!CONSTANT.test(name) || isBuiltIn(name)) return undefined;
    const values = flow.names
      .parseAll(flow.app.search(DEFINES).filter(({ text }) => text.includes(name)))
      .flatMap((script) => findIn(script, 'definition', name))
      .filter((member) => {
        const holder = parentOf(parentOf(member));
        return keyOf(holder) === 'define' || calleeName(holder) === 'DefinePlugin';
      })
      .flatMap((member) => optionalChild(member, 'value') ?? []);
    // Any other value is code, which is not read.
    const isData = values.length > 0 && values.every((one) => calleeName(one) === 'stringify');
    return isData ? values.map((value) => handedOn(ref(value))) : undefined;
  },
};
