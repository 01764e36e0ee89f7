import type { NodePath } from '../../ast/path.js';
import { showsAuth0 } from '../../auth0/signs.js';
import { budget } from '../../flow/budget.js';
import type { Flow } from '../../flow/flow.js';
import { ANYWHERE, mayGetTo, type Reach } from '../../flow/forward/uses.js';
import { cellOf, contentsOf } from '../../flow/models/cells.js';
import { ref } from '../../flow/ref.js';
import { isExternal, type External, type Value } from '../../flow/values.js';
import { bindingOf, writesOf } from '../../flow/variables.js';
import { unique } from '../../project/collections.js';
import { lazy } from '../../project/memo.js';
import { markupOf } from '../../project/references.js';
import { scriptOf } from '../../project/script.js';
import type { SourceFile } from '../../project/types.js';
import {
  child,
  is,
  isFunction,
  isMember,
  optionalChild,
  parentOf,
  sourceOf,
  stringOf,
} from '../../syntax/nodes.js';
import { findIn } from '../../syntax/script-index.js';
import { isAnswered } from '../crossings.js';
import { sdkValue } from '../sdk-values.js';
import type { ProfileSource, ProfileSources } from './sources.js';

export interface FieldRead {
  readonly path: NodePath;
  readonly field: string;
  /** Empty when the object cannot be traced, and only its name suggests a profile. */
  readonly sources: readonly ProfileSource[];
  /** The object may also be something else, such as the Management API's answer. */
  readonly isMixed: boolean;
  /** The read is a template's, which is not edited. */
  readonly isInMarkup?: boolean;
}

const NAMES_PROFILE = /profile|user|claims/i;
const IS_PROFILE = /^(?:_|get)?(?:user|auth0?|current)?_?(?:profile|claims)$/i;
/** `:owner="profile"`, `[me]="auth.profile"`, `user={profile}`, and AngularJS's `user="vm.profile"`. */
const BINDS_PROFILE =
  /(?:(?:\s(?:v-bind)?:[\w-]+|\s\[[\w-]+\])="[\w$.]*?|=\{[\w$.]*?|\s(?!ng-|ui-|v-|href|src)[\w-]+="(?:vm|\$ctrl|auth)\.)(\w*(?:[pP]rofile|[uU]ser))["}]/g;
const METADATA = /^(?:user|app)_metadata$/;
const WITHIN_PROFILE = /\.(?:identities|\w+_metadata)\b/;

/** A statement that has the field after a word for a profile, or in a pattern before one. */
function readOfProfile(field: string): RegExp {
  const profile = `(?:${NAMES_PROFILE.source})`;
  return new RegExp(
    `\\b${field}\\b(?:(?<=${profile}[^;]{0,120}${field})|[^;]{0,300}\\}\\s*=.*${profile})`,
    'i',
  );
}

/** Finds where an app reads the fields of its reshaped profiles. */
export class ProfileReads {
  constructor(
    private readonly flow: Flow,
    private readonly sources: ProfileSources,
    /** Whether a profile may have a field today. If not, no code that works reads it from one. */
    private readonly mayHave: (field: string) => boolean,
  ) {}

  /** Lazy, because each read of a name as common as `email` costs a trace. */
  *inCode(field: string): Generator<FieldRead> {
    for (const file of this.filesReading(field)) {
      for (const script of this.flow.names.parseAll([file])) {
        for (const path of findIn(script, 'read', field)) {
          const read =
            isMember(path) || is(path, 'ObjectProperty') ? this.readAt(path, field) : undefined;
          if (read) yield read;
        }
      }
    }
  }

  /** Once a profile is out of sight, any file may have it. Those that it is seen to get to come first. */
  private filesReading(field: string): SourceFile[] {
    const { names } = this.flow;
    if (names.eachFileFor('read', field).next().done) return [];
    const { files, isComplete } = this.reachFor(field);
    const reached = [...names.eachFileFor('read', field, undefined, files)];
    if (isComplete) return reached;
    const all = names.filesFor('read', field);
    const ofProfile = readOfProfile(field);
    const isLikely = ({ text }: SourceFile): boolean =>
      all.length <= budget('guesses') || METADATA.test(field) || ofProfile.test(text);
    const others = all.filter(
      (file) => showsAuth0(file.text) || (this.mayHave(field) && isLikely(file)),
    );
    return unique([...reached, ...others]);
  }

  /** A field that no profile has today is not worth a long search. */
  private reachFor(field: string): Reach {
    return this.mayHave(field) ? this.sources.reach() : this.shortReach();
  }

  private readonly shortReach = lazy(
    () => this.flow.solver.tryWithinBudget(this.sources.reach, budget('operand')) ?? ANYWHERE,
  );

  /** What templates, where no trace goes, seem to read: each is placed at the code that fills its object. */
  inMarkup(fields: readonly string[]): FieldRead[] {
    return this.namesInMarkup(fields).flatMap(({ name, field, file }) =>
      this.fillersOf(name, file).flatMap((filler): FieldRead | [] => {
        const sources = this.valuesOf(filler)
          .filter(isExternal)
          .flatMap((value) => this.sources.of(value) ?? []);
        return sources.length > 0
          ? { path: filler, field, sources, isMixed: true, isInMarkup: true }
          : [];
      }),
    );
  }

  /** Whether a template reads one of the fields from anything that is not shown to be something else. */
  mayBeInMarkup(fields: readonly string[]): boolean {
    return this.namesInMarkup(fields).some(({ name }) => this.mayHoldProfile(name));
  }

  /** Whether markup hands a whole profile to a component, which may read it by any name. */
  mayBeBoundInMarkup(): boolean {
    return this.flow.app
      .search(BINDS_PROFILE)
      .filter((file) => mayGetTo(this.sources.reach(), file))
      .flatMap((file) => [...markupOf(file).matchAll(BINDS_PROFILE)])
      .some(([, name = '']) => this.mayHoldProfile(name));
  }

  private namesInMarkup(
    fields: readonly string[],
  ): { name: string; field: string; file: SourceFile }[] {
    const pattern = new RegExp(
      `(\\w*(?:profile|user)\\w*)\\??\\.(?:_json\\.)?(${fields.join('|')})\\b`,
      'gi',
    );
    const filesWith = (field: string): SourceFile[] =>
      this.flow.app.search(`.${field}`).filter((file) => mayGetTo(this.reachFor(field), file));
    return unique(fields.flatMap(filesWith)).flatMap((file) =>
      [...markupOf(file).matchAll(pattern)].map(([, name = '', field = '']) => ({
        name,
        field,
        file,
      })),
    );
  }

  /** The properties of that name anywhere, and the variable of a component's own script. */
  private fillersOf(name: string, file: SourceFile): NodePath[] {
    const { names } = this.flow;
    const [script] = file.kind === 'page' ? names.parseAll([file]) : [];
    const variable = script && bindingOf(script.program, name);
    return [
      ...(variable ? writesOf(variable) : []),
      ...names
        .find('write', name)
        .flatMap((target) => optionalChild(parentOf(target), 'right') ?? []),
      ...(script ? findIn(script, 'definition', name) : []).flatMap(
        (member) => optionalChild(member, 'value') ?? [],
      ),
    ];
  }

  /** Markup unwraps a ref or a store by itself. */
  private valuesOf(path: NodePath): Value[] {
    const { flow } = this;
    return flow.tryValues(ref(path)).flatMap((value) => {
      const cell = cellOf(value);
      return cell ? flow.resolve(contentsOf(flow, cell)) : value;
    });
  }

  /** A file that a profile is seen to get to is worth a full search. */
  private valuesAt(path: NodePath, field: string): readonly Value[] {
    const isReached = this.reachFor(field).seenIn.has(scriptOf(path).file);
    return isReached ? this.flow.values(ref(path)) : this.flow.tryValues(ref(path));
  }

  private readAt(path: NodePath, field: string): FieldRead | undefined {
    const { flow } = this;
    const object = isMember(path) ? child(path, 'object') : parentOf(path);
    // The field's own values are asked for because, through a spread, it is the profile's though the object is not.
    const owners = this.valuesAt(isMember(path) ? path : child(path, 'value'), field)
      .filter(isExternal)
      .filter(({ signature }) => signature.endsWith(`.${field}`))
      .map(ownerOf);
    const objects = this.valuesAt(object, field)
      .flatMap((value) =>
        value.kind === 'merged' ? value.sources.flatMap((source) => flow.values(source)) : value,
      )
      .filter(({ kind }) => kind !== 'primitive');
    // A default that the app fills in hides the profile's own value from the trace. An id has `sub` to fall back on.
    const sources = [...owners, ...(field === 'user_id' ? [] : objects.filter(isExternal))]
      .filter(({ signature }) => !WITHIN_PROFILE.test(signature))
      .flatMap((owner) => this.sources.of(owner) ?? []);
    const isUntraced =
      !this.reachFor(field).isComplete &&
      objects.every((value) => isUnseen(flow, value)) &&
      (NAMES_PROFILE.test(spellingOf(object)) || METADATA.test(field));
    if (sources.length === 0 && !isUntraced) return undefined;
    const isMixed =
      sources.length === 0 ||
      owners.length > sources.length ||
      objects.some((value) => !isExternal(value) && !isEmpty(value));
    return { path, field, sources, isMixed };
  }

  private mayHoldProfile(name: string): boolean {
    const { flow, sources } = this;
    const given = flow.names.find('write', name).flatMap((target) => flow.tryValues(ref(target)));
    const mayBeProfile = (value: Value): boolean =>
      isExternal(value) ? sources.of(value) !== undefined : value.kind !== 'primitive';
    return given.length === 0 || given.some(mayBeProfile);
  }
}

/**
 * Whether nothing but a word such as `user` suggests a profile. A database row has a `user_id` too,
 * and its type no `sub`, so such a read is reported and never edited.
 */
export function isWeakGuess({ path, sources }: FieldRead): boolean {
  const object = spellingOf(isMember(path) ? child(path, 'object') : parentOf(path));
  const name = /([\w$]+)\W*$/.exec(object)?.[1] ?? '';
  const isPlainUser = /^(?:current)?user$/i.test(name) && !scriptOf(path).isTypeScript;
  return sources.length === 0 && !IS_PROFILE.test(name) && !isPlainUser;
}

/** A value that cannot be traced, or that a library hands out and may have got from the app. */
function isUnseen(flow: Flow, value: Value): boolean {
  if (!isExternal(value)) return value.kind === 'unknown';
  const isFetched =
    isAnswered(flow, value) ||
    /auth0|^@req\b/i.test(value.root) ||
    value.calls.some(({ args }) =>
      args.some(({ path }) => isFunction(path) || (stringOf(path) ?? '').includes('/')),
    );
  return !sdkValue(value) && !isFetched && value.calls.length > 0;
}

function ownerOf(member: External): External {
  const accesses = member.accesses.slice(0, -1);
  return {
    ...member,
    accesses,
    signature: member.root + accesses.map(({ label }) => label).join(''),
  };
}

const isEmpty = (value: Value): boolean =>
  value.kind === 'object' && sourceOf(value.at.path) === '{}';

/** An object's source or, for a pattern, that of what it takes apart. */
function spellingOf(object: NodePath): string {
  if (!is(object, 'ObjectPattern')) return sourceOf(object);
  const whole = optionalChild(parentOf(object), 'init') ?? optionalChild(parentOf(object), 'right');
  return whole ? sourceOf(whole) : '';
}
