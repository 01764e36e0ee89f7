import type { ParseError, ParserOptions, ParserPlugin } from '@babel/parser';
import type { Expression, Program } from '@babel/types';
import { babelParser, flowParser } from '../libraries.cjs';
import { lineAndColumn } from '../position.js';
import type { SourceFile } from '../types.js';
import type { Block, Language } from './types.js';

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'doExpressions',
  'exportDefaultFrom',
  'functionBind',
  'sourcePhaseImports',
];

/** In the order to try them. `<T>x` is a cast in `.ts` and an element in `.tsx`. */
const DIALECTS: Record<Language, ParserPlugin[][]> = {
  js: [
    ['jsx', 'flow'],
    ['jsx', 'typescript'],
  ],
  ts: [['typescript'], ['jsx', 'typescript']],
  tsx: [['jsx', 'typescript']],
};

/** Neither plugin reads both parameter decorators and `export @decorator class`. */
const DECORATORS: ParserPlugin[] = ['decorators-legacy', 'decorators'];

/** Errors that leave the tree as the author meant it, and that older tools let pass. */
const HARMLESS =
  /^(VarRedeclaration|Duplicate\w+|ParamDupe|ModuleExportUndefined|Strict\w+|UnexpectedReservedWord|DeclarationMissingInitializer|RestTrailingComma)$/;

/** A bare `>` or `}` in an element's text, or a sequence in its braces, which compilers long took. */
const LAX_JSX = /^(UnexpectedToken|UnexpectedSequenceExpression)$/;

/** What import attributes were first introduced by. Babel no longer reads it. */
const IMPORT_ASSERTION = /assert(?=\s*\{)(?<=\b(?:from|import)\s*['"][^'"\n]*['"]\s*assert)/g;

const FLOW_DECLARATION = /\b(?:component\s+[A-Z]|hook\s+use)[\w$]*\s*[(<]/;

/** Parses one block of `text`, which is the file's own or a masked copy. Throws if it cannot. */
export function parseBlock(
  file: SourceFile,
  text: string,
  block: Block,
): { program: Program; flaws: string[] } {
  const spelled = text.slice(block.start, block.end);
  const code = spelled.replace(IMPORT_ASSERTION, 'with  ');
  const failures: unknown[] = [];
  for (const dialect of DIALECTS[block.language]) {
    for (const decorators of code.includes('@') ? DECORATORS : DECORATORS.slice(0, 1)) {
      try {
        const plugins = [...dialect, decorators, ...PROPOSALS];
        const { program, errors } = babelParser().parse(code, options(file, block, plugins));
        const fatal = errors?.find((error) => !isHarmless(error));
        if (!fatal) return { program, flaws: (errors ?? []).map(({ message }) => message) };
        failures.push(fatal);
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        failures.push(error);
      }
    }
  }
  const program =
    spelled === text && block.language === 'js' ? parseFlowDeclarations(code) : undefined;
  if (program) return { program, flaws: [] };
  // The dialect that got furthest is the likeliest to have met the real mistake.
  throw failures.reduce((best, error) => (offsetOf(error) > offsetOf(best) ? error : best));
}

/** Babel does not know `component` and `hook`. Flow's own parser gives them as functions. */
function parseFlowDeclarations(code: string): Program | undefined {
  if (!FLOW_DECLARATION.test(code)) return undefined;
  try {
    // For React 18 it would wrap a component in code that the file does not hold.
    return flowParser().parse(code, { babel: true, flow: 'all', reactRuntimeTarget: '19' }).program;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** JSON is read as JavaScript, which also allows the comments that configuration often has. */
export function parseJson({ text }: SourceFile): Expression {
  return babelParser().parseExpression(text, { attachComment: false, locations: false });
}

function options(file: SourceFile, block: Block, plugins: ParserPlugin[]): ParserOptions {
  const { line, column } = block.start ? lineAndColumn(file, block.start) : { line: 1, column: 1 };
  return {
    plugins,
    sourceType: block.isModule ? 'module' : 'unambiguous',
    startIndex: block.start,
    startLine: line,
    startColumn: column - 1,
    errorRecovery: true,
    attachComment: false,
    // Only offsets are used, and lines and columns would be half of a tree's memory.
    locations: false,
    createImportExpressions: false,
    allowAwaitOutsideFunction: true,
    allowImportExportEverywhere: true,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
  };
}

function isHarmless(error: ParseError): boolean {
  const plugin = 'syntaxPlugin' in error ? error.syntaxPlugin : undefined;
  // What the TypeScript plugin recovers from, `tsc` too reports and then compiles.
  return plugin === 'typescript' || (plugin === 'jsx' ? LAX_JSX : HARMLESS).test(error.reasonCode);
}

export function offsetOf(error: unknown): number {
  return error instanceof SyntaxError && 'pos' in error ? Number(error.pos) : 0;
}
