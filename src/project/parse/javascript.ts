import type { ParseError, ParserOptions, ParserPlugin } from '@babel/parser';
import type { Expression, Program } from '@babel/types';
import { babelParser, flowParser } from '../libraries.cjs';
import { lineAndColumn } from '../position.js';
import type { SourceFile } from '../types.js';
import type { Block, Language } from './types.js';

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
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

const FLOW_DECLARATION = /\b(?:component\s+[A-Z]|hook\s+use)[\w$]*\s*[(<]/;

/** Parses one block of `text`, which is the file's own or a masked copy. Throws if it cannot. */
export function parseBlock(
  file: SourceFile,
  text: string,
  block: Block,
): { program: Program; flaws: string[] } {
  const code = text.slice(block.start, block.end);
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
    code === text && block.language === 'js' ? parseFlowDeclarations(code) : undefined;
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
  return babelParser().parseExpression(text, { attachComment: false });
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
    allowAwaitOutsideFunction: true,
    allowImportExportEverywhere: true,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
  };
}

function isHarmless(error: ParseError): boolean {
  // What the TypeScript plugin recovers from, `tsc` too reports and then compiles.
  const isTypeError = 'syntaxPlugin' in error && error.syntaxPlugin === 'typescript';
  return isTypeError || HARMLESS.test(error.reasonCode);
}

export function offsetOf(error: unknown): number {
  return error instanceof SyntaxError && 'pos' in error ? Number(error.pos) : 0;
}
