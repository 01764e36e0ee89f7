import type { Program } from '@babel/types';

export interface Range {
  readonly start: number;
  readonly end: number;
}

export type Language = 'js' | 'ts' | 'tsx';

/** A part of a file that holds code. */
export interface Block extends Range {
  readonly language: Language;
  /** Whether the file says so; otherwise the code shows it. */
  readonly isModule: boolean;
  /** Whether its names are hidden from the file's other blocks. */
  readonly hasOwnScope?: boolean;
}

/** A part of a file that should hold code, and could not be read as such. */
export interface Problem extends Range {
  readonly reason: string;
  /** The offset of the mistake, where the parser knows it. */
  readonly offset?: number;
}

/** What a page or template holds besides its markup. */
export interface Markup {
  readonly blocks: Block[];
  /** The values of `href` and `action` attributes, without their quotes. */
  readonly links: Range[];
  readonly problems: Problem[];
}

/** A file's code as a bare tree, before its scopes are known. */
export interface Syntax {
  readonly program: Program;
  readonly blocks: readonly Block[];
  readonly problems: readonly Problem[];
  /** The mistakes that do not keep the code from being understood, such as a repeated `let`. */
  readonly flaws: readonly string[];
}
