import { NodePath } from '../../ast/path.js';
import { isComponent } from '../kinds.js';
import { MAX_SOURCE_LENGTH, MAX_TOKENS, MEBIBYTE } from '../limits.js';
import { memoize } from '../memo.js';
import { lineAndColumn } from '../position.js';
import { isEsModule, registerScript } from '../script.js';
import type { Script, SourceFile, UnreadFile } from '../types.js';
import { readSyntax } from './syntax.js';
import type { Block, Problem } from './types.js';

/** A two-byte character, read as Latin-1, whose second byte passes for a backslash or a backtick. */
const SPLIT_CHARACTER = /[\x81-\xfe][\\`]/;

/** Roughly a token. A string without spaces or quotes in it, such as an inline image, is one. */
const TOKEN = /(['"])[\w+/=:;,.-]*\1|[\w$]+|\S/g;

/** A page has both when only some of its scripts parse. */
interface Parsed {
  readonly script?: Script;
  readonly unread?: UnreadFile;
}

/** A file has one tree, whichever app asks for it. */
export const parseFile = memoize((file: SourceFile): Parsed => {
  if (file.kind === 'foreign') return {};
  const tooLong = sizeRefusal(file) ?? tokenRefusal(file);
  if (tooLong) return { unread: tooLong };

  const { program, blocks, problems } = readSyntax(file);
  const unread = unreadParts(file, problems);
  if (unread && program.body.length === 0) return { unread };
  const path = NodePath.ofProgram(program);
  const script = registerScript({
    file,
    program: path,
    isModule: isModule(file, path, blocks),
    isTypeScript: blocks.some(({ language }) => language !== 'js'),
  });
  return { script, unread };
}, new WeakMap());

export const isTooLarge = (file: SourceFile): boolean =>
  (sizeRefusal(file) ?? tokenRefusal(file)) !== undefined;

export function sizeRefusal({ name, kind, text }: SourceFile): UnreadFile | undefined {
  if (kind === 'foreign' || text.length <= MAX_SOURCE_LENGTH) return undefined;
  return { name, reason: `The file is over ${MAX_SOURCE_LENGTH / MEBIBYTE} MiB.`, text };
}

/** Counted before parsing, which is what would run out of memory. */
function tokenRefusal({ name, text }: SourceFile): UnreadFile | undefined {
  if (text.length <= MAX_TOKENS) return undefined;
  const tokens = text.matchAll(TOKEN);
  for (let count = 0; count <= MAX_TOKENS; count++) if (tokens.next().done) return undefined;
  return { name, reason: `The file has over ${MAX_TOKENS.toLocaleString('en')} tokens.`, text };
}

function unreadParts(file: SourceFile, problems: readonly Problem[]): UnreadFile | undefined {
  const [first] = problems;
  const text = problems.map(({ start, end }) => file.text.slice(start, end)).join('\n');
  const hint = SPLIT_CHARACTER.test(text)
    ? ' If the file is in Shift JIS, GBK or Big5, save it as UTF-8.'
    : '';
  return (
    first && {
      name: file.name,
      reason: first.reason + hint,
      text,
      place: lineAndColumn(file, first.offset ?? first.start),
    }
  );
}

function isModule(file: SourceFile, program: NodePath, blocks: readonly Block[]): boolean {
  if (file.kind === 'page' || file.kind === 'template') {
    // One classic script among a page's is enough for it to declare globals.
    return isComponent(file.path) || (blocks.length > 0 && blocks.every((each) => each.isModule));
  }
  return (
    file.kind !== 'script' ||
    isEsModule(program) ||
    /\.c[jt]s$/i.test(file.path) ||
    ['require', 'module', 'exports'].some((name) => program.scope.globals.has(name))
  );
}
