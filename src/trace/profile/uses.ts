import type { NodePath } from '../../ast/path.js';
import {
  CLAIM_ALIASES,
  CLAIMS_BY_SCOPE,
  COMMON_PROFILE_FIELDS,
  LEGACY_PROFILE_FIELDS,
  OTHER_CLAIMS,
  STANDARD_SCOPES,
} from '../../auth0/protocol.js';
import type { Flow } from '../../flow/flow.js';
import { HOLE } from '../../flow/values.js';
import { presentScopes } from '../../plan/logins/inspect.js';
import { unique } from '../../project/collections.js';
import { is, keyOf, optionalChild, sourceOf } from '../../syntax/nodes.js';
import type { Login } from '../logins.js';
import type { Survey } from '../survey.js';
import type { Source } from '../tokens.js';
import { fieldsReadOf, fieldsReadOfProfile, letsProfileEscape } from './callbacks.js';
import { isWeakGuess, ProfileReads, type FieldRead } from './reads.js';
import { isFromUserInfo, ProfileSources } from './sources.js';

const STANDARD_CLAIMS = [...Object.values(CLAIMS_BY_SCOPE).flat(), ...OTHER_CLAIMS];
const KNOWN_FIELDS = [...STANDARD_CLAIMS, ...LEGACY_PROFILE_FIELDS, ...COMMON_PROFILE_FIELDS];

const BEYOND_SUB = LEGACY_PROFILE_FIELDS.filter((field) => field !== 'user_id');

const FIELD_PATH = String.raw`['"](?:\w+\.)*(?:user_metadata|app_metadata|identities)\b`;

/** `get(profile, 'user_metadata.theme')`, `profile.hasOwnProperty('identities')`, `'identities' in profile`. */
const READS_BY_PATH = new RegExp(
  String.raw`\b(?:get|getIn|has|hasOwn\w*|pick|path|pathOr)\((?:.*,)?\s*\[?${FIELD_PATH}|${FIELD_PATH}['"] in\b`,
);

/** How the app uses the profiles of the logins that are about to get their first audience. */
export class ProfileUses {
  readonly sources: ProfileSources;
  private readonly flow: Flow;
  private readonly reads: ProfileReads;
  /** What each of the logins asks for now. */
  private readonly scopes: readonly (readonly string[])[];
  private readonly asksUserInfo: boolean;

  constructor(survey: Survey, logins: readonly Login[], isReshaped: (source: Source) => boolean) {
    this.flow = survey.flow;
    this.sources = new ProfileSources(survey, logins, isReshaped);
    this.scopes = logins.map((login) => presentScopes(this.flow, login));
    this.asksUserInfo =
      this.sources.methods.length + this.sources.requests.length > 0 ||
      logins.some(({ sdk }) => sdk?.loadedProfile);
    this.reads = new ProfileReads(this.flow, this.sources, (field) => this.mayHave(field));
  }

  /** `/userinfo` gives every field, and an ID token those that its scope asks for. */
  private mayHave(field: string): boolean {
    const mayAskFor = (words: readonly string[]): boolean =>
      words.length === 0 ||
      words.some((word) => word === 'profile' || word === field || word.includes(HOLE));
    return this.asksUserInfo || this.scopes.some(mayAskFor);
  }

  /** The reads of fields that only the Management API will have. */
  lostFields(): FieldRead[] {
    // One read that calls for the whole user then settles them all, and each costs a trace.
    const decisive =
      this.asksUserInfo && this.sources.areAllFromUserInfo()
        ? this.firstRead(BEYOND_SUB, () => true)
        : undefined;
    if (decisive) return [decisive];

    const legacy = this.readsOf(LEGACY_PROFILE_FIELDS).filter((read) =>
      read.field === 'user_id' ? !isWeakGuess(read) : read.sources.length > 0 || this.asksUserInfo,
    );
    const common = this.asksUserInfo ? this.readsOf(COMMON_PROFILE_FIELDS) : [];
    const inCode = [...legacy, ...common.filter(({ sources }) => sources.some(isFromUserInfo))];
    return [...inCode, ...this.reads.inMarkup(LEGACY_PROFILE_FIELDS)].filter(
      (read) => !survivesAsSub(read),
    );
  }

  /** The first read that may be of a field which the ID token had, where no `/userinfo` call could bring it back. */
  unseenClaimReads(): NodePath[] {
    if (this.asksUserInfo || this.sources.areAllFromUserInfo()) return [];
    const asked = this.scopes.flat();
    const inToken = BEYOND_SUB.filter(
      (field) => asked.includes('profile') || asked.includes(field),
    );
    const read = this.firstRead(inToken, ({ sources }) => sources.length === 0);
    return read ? [read.path] : [];
  }

  /** The first read of a `user_id` that may be a profile's, and is not edited. */
  unseenIdReads(): NodePath[] {
    const read = this.firstRead(['user_id'], (one) => isWeakGuess(one) && !survivesAsSub(one));
    return read ? [read.path] : [];
  }

  /** Whether markup or a string path names such a field, or the whole profile goes to a server or a library. */
  losesFieldOutOfSight(): boolean {
    if (!this.asksUserInfo) return false;
    if (this.sources.methods.some((call) => letsProfileEscape(this.flow, call))) return true;
    return (
      this.reads.mayBeInMarkup(LEGACY_PROFILE_FIELDS) ||
      this.reads.mayBeBoundInMarkup() ||
      this.flow.app.search(READS_BY_PATH).length > 0
    );
  }

  /** The reads of claims that a login asks for by their own name, and that no endpoint will give. */
  lostClaims(): FieldRead[] {
    const isCustom = (word: string): boolean =>
      /^\w+$/.test(word) && !STANDARD_SCOPES.includes(word) && !KNOWN_FIELDS.includes(word);
    return this.readsOf(unique(this.scopes.flat().filter(isCustom))).filter(
      ({ sources }) => sources.length > 0,
    );
  }

  /** Where the app first reads each field of a profile that Auth0 does not define. */
  customFields(): NodePath[] {
    const isCustom = (read: NodePath): boolean => {
      const key = keyOf(read) ?? '';
      return /^\w+$/.test(key) && !KNOWN_FIELDS.includes(key) && !(key in Object.prototype);
    };
    const reads = this.sources.methods.flatMap((call) => fieldsReadOfProfile(this.flow, call));
    // Without an audience, `profile` puts every field in the ID token.
    const payloads = this.scopes.flat().includes('profile')
      ? this.flow.names.find('read', 'idTokenPayload')
      : [];
    const claims = payloads.flatMap((read) =>
      fieldsReadOf(this.flow, optionalChild(read, 'value') ?? read),
    );
    return unique([...reads, ...claims].filter(isCustom), keyOf);
  }

  /** The standard scopes that must now be asked for, to keep the claims that the app has. */
  claimScopes(loadsWholeUser: boolean): string[] {
    const { scopes, reads } = this;
    const asksFor = (word: string): boolean => scopes.some((words) => words.includes(word));
    const needsScopes = this.asksUserInfo && !loadsWholeUser;
    // Without an audience, `profile` puts every field in the ID token.
    const isInToken = asksFor('profile');
    const isAffected = ({ sources }: FieldRead): boolean =>
      sources.length === 0
        ? needsScopes || isInToken
        : sources.some((one) => (isFromUserInfo(one) ? needsScopes : isInToken));
    const isRead = (claims: readonly string[]): boolean =>
      (needsScopes && reads.mayBeInMarkup(claims)) ||
      ((needsScopes || isInToken) && this.firstRead(claims, isAffected) !== undefined);
    return Object.entries(CLAIMS_BY_SCOPE)
      .filter(([scope]) => !scopes.every((words) => words.includes(scope)))
      .filter(([scope, claims]) => {
        const isAskedForByClaim = claims.some((claim) => claim !== scope && asksFor(claim));
        return isAskedForByClaim || isRead([...claims, ...(CLAIM_ALIASES[scope] ?? [])]);
      })
      .map(([scope]) => scope);
  }

  readsSubFromRequest(): boolean {
    const isFromRequest = ({ sources }: FieldRead): boolean =>
      sources.some(({ kind }) => kind === 'request');
    return this.firstRead(['sub'], isFromRequest) !== undefined;
  }

  private readsOf(fields: readonly string[]): FieldRead[] {
    return fields.flatMap((field) => [...this.reads.inCode(field)]);
  }

  private firstRead(
    fields: readonly string[],
    test: (read: FieldRead) => boolean,
  ): FieldRead | undefined {
    for (const field of fields)
      for (const read of this.reads.inCode(field)) if (test(read)) return read;
    return undefined;
  }
}

/** A `user_id` that the app, or the SDK for it, already takes from `sub` when it is missing. */
function survivesAsSub({ path, field, sources }: FieldRead): boolean {
  if (field !== 'user_id') return false;
  if (sources.length > 0 && sources.every((one) => one.kind === 'sdk' && one.isNormalised))
    return true;
  const choice = path.findParent(
    (parent) => is(parent, 'LogicalExpression', 'ConditionalExpression') || parent.isStatement(),
  );
  return choice?.isExpression() === true && /\.sub\b/.test(sourceOf(choice));
}
