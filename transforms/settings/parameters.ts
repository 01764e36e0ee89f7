import type { NodePath } from '@babel/traverse';
import { isBag, settersOf } from '../../src/flow/entries.js';
import type { Flow } from '../../src/flow/flow.js';
import { callChain, ref, type Call, type Ref } from '../../src/flow/ref.js';
import {
  contains,
  enclosingFunction,
  endOf,
  is,
  isCall,
  parentOf,
  receiverOf,
  sourceOf,
} from '../../src/syntax/nodes.js';
import { HOLE } from '../../src/flow/values.js';
import type { Login } from '../../src/trace/logins.js';
import {
  protocolName,
  readSetting,
  settersFor,
  settingsIn,
  type Settings,
} from '../../src/trace/settings.js';
import { rewritten } from '../../src/edit/code/draft.js';
import { insertAfter, insertEffect } from '../../src/edit/code/insert.js';
import { printString, quoted } from '../../src/edit/code/print.js';
import { styleAt } from '../../src/edit/code/style.js';
import { Refusal } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { freshValue, isListChange, type SettingChange } from '../../src/plan/logins/changes.js';
import { membersFor } from './members.js';
import { OptionsWriter } from './options.js';
import { LANDMARKS, TextWriter } from './text.js';
import { writeValue } from './value.js';

/** The parameters that tell one caller's grant from another's. */
const PARTICULARS = ['grant_type', 'username', 'password'];

/** A login or a refresh that the app builds by hand. */
type HandBuilt = Pick<Login, 'site' | 'settings'>;

/** Applies changes to a hand-built request. `alike` are changing in the same way, itself among them. */
export function writeParameters(
  rewrite: Rewrite,
  login: HandBuilt,
  changes: readonly SettingChange[],
  alike: readonly HandBuilt[],
): void {
  const { flow, survey } = rewrite;
  const site = login.site.path;
  const servesOthers = survey.grants.some(
    (grant) =>
      grant.request.site.path === site &&
      !alike.some(({ settings }) => settings === grant.settings),
  );
  const settings = servesOthers ? callersPart(flow, login) : login.settings;
  const users = servesOthers ? [] : alike.map((other) => other.site.path);
  const writer = new ParameterWriter(rewrite, site, users);
  for (const change of changes) {
    const overrides = servesOthers && !readSetting(flow, settings, change.name).isPresent;
    writer.write(settings, overrides ? keepingHelpers(flow, login, change) : change);
  }
}

/** A list that a caller gives replaces the helper's, and so must repeat it. */
function keepingHelpers(
  flow: Flow,
  { site, settings }: HandBuilt,
  change: SettingChange,
): SettingChange {
  const [fallback, ...others] = readSetting(flow, settings, change.name).strings;
  if (!isListChange(change) || fallback === undefined) return change;
  if (others.length > 0 || fallback.includes(HOLE)) throw new Refusal('options-unseen', site.path);
  return { ...change, fallback };
}

/** A helper that sends other grants too must stay as it is, so the edit goes to what its caller gives it. */
function callersPart(flow: Flow, { site, settings }: HandBuilt): Settings {
  const helper = enclosingFunction(site.path);
  const isOutside = (path: NodePath): boolean => helper !== undefined && !contains(helper, path);
  if (
    settings.kind === 'text' &&
    settings.text.parts.every((part) => part.hole ?? isOutside(part.literal))
  ) {
    return settings;
  }
  if (settings.kind === 'entries') {
    const callers = callChain(site.frame).map(({ call }) => call.site.path);
    const isCallers = (path: NodePath): boolean =>
      isOutside(path) &&
      callers.some((caller) => enclosingFunction(caller) === enclosingFunction(path));
    const own = PARTICULARS.flatMap((name) => readSetting(flow, settings, name).refs).find(
      ({ path }) => isCallers(path),
    );
    if (own?.path.key === 'value')
      return { kind: 'entries', bag: ref(parentOf(parentOf(own.path)), own.frame) };
    if (own) return settings;
  }
  throw new Refusal('options-unseen', site.path, 'The same request sends other grants too.');
}

class ParameterWriter {
  constructor(
    private readonly rewrite: Rewrite,
    private readonly site: NodePath,
    private readonly users: readonly NodePath[],
  ) {}

  write(settings: Settings, change: SettingChange): void {
    if (settings.kind === 'entries') this.writeEntry(settings.bag, change);
    else if (settings.kind === 'setters') this.writeSetter(settings.calls, change);
    else if (settings.kind === 'text')
      new TextWriter(this.rewrite, settings.text, settings.syntax, this.site).write(change);
  }

  private writeEntry(bag: Ref, change: SettingChange): void {
    const { flow } = this.rewrite;
    const params = flow.values(bag).find(isBag);
    if (!params) return this.writeMember(bag, change);
    const calls = settersOf(flow, params);
    const initial = params.calls[0]?.args[0];
    const isSetLater = settersFor(flow, calls, change.name).length > 0;
    const settings = initial && !isSetLater ? settingsIn(flow, [initial]) : undefined;
    this.write(settings ?? { kind: 'setters', calls }, change);
  }

  private writeMember(object: Ref, change: SettingChange): void {
    // The object is there to be serialised, so whatever takes it on the way is ours.
    const literals = this.rewrite.flow
      .values(object)
      .flatMap((value) =>
        value.kind === 'object' || value.kind === 'merged' ? value.at.path : [],
      );
    const members = membersFor([{ path: [protocolName(change.name)], change }]);
    new OptionsWriter(this.rewrite, [...this.users, ...literals]).write(object, members);
  }

  private writeSetter(calls: readonly Call[], change: SettingChange): void {
    const { flow, draft } = this.rewrite;
    const existing = settersFor(flow, calls, change.name).flatMap(({ args }) => args[1] ?? []);
    for (const value of existing) writeValue(this.rewrite, value, change);
    if (existing.length > 0) return;

    const [model] = LANDMARKS.flatMap((name) => settersFor(flow, calls, name));
    const [key, value] = model?.args ?? [];
    if (!model || !key || !value) throw new Refusal('options-unseen', this.site);
    const { path } = model.site;
    const copy = rewritten(path, [
      [key.path, quoted(protocolName(change.name), path)],
      [value.path, printString(freshValue(change, path), styleAt(path))],
    ]);
    const receiver = isCall(path) ? receiverOf(path) : undefined;
    if (!receiver) insertAfter(draft, path, copy);
    else if (is(parentOf(path), 'ExpressionStatement') && !isCall(receiver))
      insertEffect(draft, path, copy);
    else draft.insert(path, endOf(path), copy.slice(sourceOf(receiver).length));
  }
}
