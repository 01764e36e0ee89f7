import type { NodePath } from '../ast/path.js';
import { ID_TOKEN_MEMBERS, PROFILE_METHODS, RAW_ID_TOKEN } from '../auth0/protocol.js';
import type { Flow } from '../flow/flow.js';
import type { AccessPath } from '../flow/forward/access-path.js';
import { escapesAmong, type Sighting } from '../flow/forward/uses.js';
import { calleeRef, ref, type Call, type Ref } from '../flow/ref.js';
import { HOLE, identity, isExternal, isText, render, type External } from '../flow/values.js';
import { bindingOf } from '../flow/variables.js';
import { senderOf } from '../http/senders.js';
import { lazy } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import type { SourceFile } from '../project/types.js';
import { isCall, isConcatenation, optionalChild, parentOf } from '../syntax/nodes.js';
import { findIn } from '../syntax/script-index.js';
import type { Login } from './logins.js';
import { resultsOf } from './results.js';
import { carries, sourcesOn, type Routes } from './routes.js';
import { sdkValue } from './sdk-values.js';
import { sourceId, type Token, type UserToken } from './tokens.js';

/*
 * Where the backward trace ends in a library or in markup, the forward search from a token may end
 * there too. A crossing joins the two, with no model of what lies between.
 */

/** A token that may come out at some place, after passing code that cannot be seen. */
export interface Crossing {
  /** Where the token starts. */
  readonly from: Ref;
  /** For a login's whole result: the token that is a member of it. */
  readonly member?: UserToken;
}

/** A token, and the places that it was followed to. */
interface Trail extends Crossing {
  readonly places: ReadonlySet<NodePath>;
  /** The library calls that get it bare. */
  readonly handoffs: readonly Call[];
  /** The library calls that get it, bare or in a container. */
  readonly exits: readonly Ref[];
  /** Whether the search gave up on a part of it. */
  readonly isPartial: boolean;
}

export class Crossings {
  private readonly trails: readonly Trail[];

  /** `routes` know of no crossing. `onRoutes` are the files that those of the calls run through. */
  constructor(
    private readonly flow: Flow,
    private readonly routes: Routes,
    logins: readonly Login[],
    private readonly onRoutes: readonly SourceFile[],
  ) {
    const { names } = flow;
    const reads = [...Object.keys(ID_TOKEN_MEMBERS), RAW_ID_TOKEN]
      .flatMap((name) => names.find('read', name))
      .concat(this.machineReads())
      .filter((read) => !read.isA('ModuleSpecifier'))
      .map((read) => ref(optionalChild(read, 'value') ?? read))
      .filter((read) => flow.tryValues(read).some(isExternal));
    const isBuiltByHand = logins.some(({ transform }) => transform === 'authorize-url');
    const isOfLogin = (token: Token): boolean =>
      token.kind === 'id' && (token.source.kind !== 'fragment' || isBuiltByHand);
    const trailOf = (read: Ref): Trail | undefined => {
      const { starts } = routes.tryOf(read);
      if (!starts.some(({ kind }) => kind === 'id' || kind === 'unaffected')) return undefined;
      // The rest are mostly other providers' tokens. Without its trail, a call's token stays unknown.
      const trail = (): Trail => this.follow({ from: read });
      const isWorthMore = starts.some(isOfLogin) || names.isAtCore(scriptOf(read.path).file);
      return isWorthMore ? trail() : flow.tryAt(read.path, trail);
    };
    this.trails = [...reads.flatMap((read) => trailOf(read) ?? []), ...this.wholeResults(logins)];
  }

  into(place: Ref): Crossing[] {
    const { flow } = this;
    const keys = lazy(() =>
      flow
        .tryValues(place)
        .filter(isExternal)
        .flatMap((value) => keysOf(flow, value)),
    );
    // Only the place's own library matters, and the arguments of any other may lead far.
    const keysAt = (site: Ref): string[] =>
      (keys().length > 0 ? flow.tryValues(site) : [])
        .filter(isExternal)
        .filter(({ root }) => keys().some((key) => key.startsWith(`${root} `)))
        .flatMap((value) => keysOf(flow, value));
    const sharesKey = (site: Ref): boolean => keysAt(site).some((key) => keys().includes(key));
    const isInOtherSlot = (exits: readonly Ref[]): boolean => {
      const keyed = exits.filter((exit) => keysAt(exit).length > 0);
      return keyed.length > 0 && !keyed.some(sharesKey);
    };

    const reaching = this.trails.filter(
      ({ from, places, handoffs, exits }) =>
        from.path !== place.path &&
        ((places.has(place.path) && !isInOtherSlot(exits)) ||
          handoffs.some((call) => sharesKey(call.site) || fillsBox(flow, call, place))),
    );
    // The forward search knows no callers: a token that the trace sees for one says nothing of another.
    if (reaching.length === 0 || sourcesOn(this.routes.tryOf(ref(place.path))).length > 0)
      return [];
    // A machine's token explains no place while an ID token may get there unseen.
    const isOfUser = ({ from, member }: Trail): boolean =>
      member !== undefined || carries(this.routes.of(from), 'id');
    if (!reaching.some(isOfUser) && this.trails.some((one) => one.isPartial && isOfUser(one)))
      return [];
    const bare = reaching.filter(({ member }) => !member);
    const bareSources = bare.flatMap(({ from }) => sourcesOn(this.routes.of(from))).map(sourceId);
    return reaching.filter(
      ({ member }) => !member || !bareSources.includes(sourceId(member.source)),
    );
  }

  /** An access token is followed only to show that a call sends a machine's. Further off, it is another provider's. */
  private machineReads(): NodePath[] {
    const { app, names } = this.flow;
    const granting = app.search('client_credentials').filter(names.isAtCore);
    const near = new Set([...this.onRoutes, ...granting.flatMap((file) => app.importers(file))]);
    const isNear = (file: SourceFile): boolean =>
      near.has(file) || names.isAtCore(file) || file.text.includes('client_credentials');
    return Object.values(ID_TOKEN_MEMBERS).flatMap((name) =>
      names
        .parseAll(names.filesFor('read', name).filter(isNear))
        .flatMap((script) => findIn(script, 'read', name)),
    );
  }

  /** A token is still that token behind `Bearer `. */
  private follow(crossing: Crossing, keys?: AccessPath): Trail {
    const { flow } = this;
    const seeds = new Set([crossing.from.path]);
    const sightings: Sighting[] = [];
    let isPartial = false;
    for (const seed of seeds) {
      const found =
        seed === crossing.from.path ? flow.sightings(seed, keys) : this.sightingsOfGuess(seed);
      isPartial ||= !found;
      for (const one of found ?? []) {
        sightings.push(one);
        if (one.kind === 'suspect' && one.isValue && !isAnswer(flow, one.path))
          seeds.add(optionalChild(one.path, 'value') ?? one.path);
        if (one.kind === 'holder' && isConcatenation(parentOf(one.path)))
          seeds.add(parentOf(one.path));
      }
    }
    return {
      ...crossing,
      isPartial,
      places: new Set(sightings.flatMap((one) => (one.kind === 'holder' ? one.path : []))),
      exits: escapesAmong(sightings)
        .filter(isCall)
        .map((call) => ref(call)),
      handoffs: sightings.flatMap((one) =>
        one.kind === 'handoff' && one.option === undefined && !senderOf(flow, one.call.site)
          ? one.call
          : [],
      ),
    };
  }

  /** A read that only has the token's name gets a limited search, unless it is near a call's own. */
  private sightingsOfGuess(read: NodePath): readonly Sighting[] | undefined {
    const { flow } = this;
    const { file } = scriptOf(read);
    const search = (): readonly Sighting[] => flow.sightings(read);
    return this.onRoutes.includes(file) || flow.names.isAtCore(file)
      ? search()
      : flow.tryAt(read, search);
  }

  /** The results that a login's callback hands on whole, before it takes the ID token out. */
  private wholeResults(logins: readonly Login[]): Trail[] {
    const { flow } = this;
    return resultsOf(flow, logins).flatMap((result) => {
      const [value] = flow.externals(ref(result)).flatMap((one) => sdkValue(one) ?? []);
      const use = bindingOf(result)?.referencePaths.find(
        (read) =>
          read.key !== 'object' &&
          read.key !== 'test' &&
          !read.findParent(({ key }) => key === 'test'),
      );
      const isProfile = PROFILE_METHODS.some((method) => value?.rest.includes(`.${method}(`));
      if (!value || !use || isProfile) return [];
      const member: UserToken = { kind: 'id', source: { kind: 'sdk', value }, member: 'idToken' };
      return {
        ...this.follow({ from: ref(result) }, { key: 'idToken', value: result, inner: undefined }),
        from: ref(use),
        member,
      };
    });
  }
}

export function isAnswered(flow: Flow, { calls }: External): boolean {
  return calls.some(({ site }) => isCall(site.path) && senderOf(flow, site));
}

/** A server's answer, or a setting, has a `token` of its own. */
function isAnswer(flow: Flow, read: NodePath): boolean {
  return flow
    .tryValues(ref(optionalChild(read, 'value') ?? read))
    .some(
      (value) =>
        isExternal(value) &&
        (/^(?:process|import\.meta|window|@req)\b/.test(value.signature) ||
          isAnswered(flow, value)),
    );
}

/** Whether a call with one argument, and a read with none, go to what one call of a library made. */
function fillsBox(flow: Flow, { site, args }: Call, read: Ref): boolean {
  const boxes = (args.length === 1 ? flow.externals(calleeRef(site)) : []).flatMap(
    ({ calls: [made] }) => made?.site.path ?? [],
  );
  return flow
    .externals(read)
    .some(
      ({ calls: [made, ...later] }) =>
        made && boxes.includes(made.site.path) && later.every((call) => call.args.length === 0),
    );
}

/** What tells one of a library's slots from another: the names and atoms that it is asked for by. */
function keysOf(flow: Flow, { root, calls }: External): string[] {
  const keys = calls
    .flatMap(({ args: [key] }) => (key ? flow.tryValues(key) : []))
    .flatMap((value) => {
      if (isText(value)) return render(value);
      return isExternal(value) && value.accesses.at(-1)?.call && !sdkValue(value)
        ? identity(value)
        : [];
    });
  return keys.filter((key) => key !== '' && !key.includes(HOLE)).map((key) => `${root} ${key}`);
}
