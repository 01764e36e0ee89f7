import type { NodePath } from '@babel/traverse';
import { isBag, settersOf } from '../../flow/entries.js';
import type { Call, Ref } from '../../flow/ref.js';
import { child, endOf, parentOf, receiverOf, sourceOf } from '../../flow/syntax.js';
import type { Login } from '../../trace/logins.js';
import { protocolName, settingsIn, type Settings } from '../../trace/settings.js';
import { rewritten } from '../code/draft.js';
import { insertEffect } from '../code/insert.js';
import { printString, quoted } from '../code/print.js';
import { styleAt } from '../code/style.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from '../tokens/context.js';
import { extended, type Change } from './changes.js';
import { OptionsWriter, type Placed } from './write-options.js';
import { TextWriter } from './write-text.js';

/** Applies changes to a login, wherever it keeps its settings. */
export function writeSettings(
  rewrite: Rewrite,
  login: Login,
  changes: readonly Change[],
  alike: readonly Login[],
): void {
  const users = alike.map(({ site }) => site.path);
  if (changes.length > 0) writeTo(rewrite, login.settings, changes, login.site.path, users);
}

function writeTo(
  rewrite: Rewrite,
  settings: Settings,
  changes: readonly Change[],
  site: NodePath,
  users: readonly NodePath[],
): void {
  const options = new OptionsWriter(rewrite, users);
  switch (settings.kind) {
    case 'options': {
      const { call, layout } = settings;
      const placed = changes.map((change): Placed => {
        const path =
          change.name === 'flag'
            ? [...(layout.audience?.slice(0, -2) ?? []), change.key]
            : layout[change.name];
        if (!path) throw new Refusal('options-unseen', site);
        return { path, change };
      });
      return options.writeArgument(call, layout.argument, placed);
    }
    case 'text': {
      const writer = new TextWriter(rewrite, settings.text, settings.syntax, site);
      return changes.forEach((change) => writer.write(change));
    }
    case 'setters':
      return changes.forEach((change) => writeSetter(rewrite, options, settings.calls, change));
    case 'entries':
      return writeEntries(rewrite, settings.bag, changes, site, users);
  }
}

function writeEntries(
  rewrite: Rewrite,
  bag: Ref,
  changes: readonly Change[],
  site: NodePath,
  users: readonly NodePath[],
): void {
  const { flow } = rewrite;
  const [params] = flow.values(bag).filter(isBag);
  if (!params) {
    // The object is there to be serialised, so whatever takes it on the way is ours.
    const literals = flow
      .values(bag)
      .flatMap((value) => (value.kind === 'object' || value.kind === 'merged' ? value.at : []));
    const options = new OptionsWriter(rewrite, [...users, ...literals.map(({ path }) => path)]);
    return options.write(
      bag,
      changes.map((change) => ({ path: [protocolName(change.name)], change })),
    );
  }
  const calls = settersOf(flow, params);
  const initial = params.calls[0]?.args.slice(0, 1) ?? [];
  const settings = initial.length > 0 ? settingsIn(flow, initial) : undefined;
  for (const change of changes) {
    const isSetLater = calls.some(({ args }) =>
      flow.strings(args[0]).includes(protocolName(change.name)),
    );
    writeTo(
      rewrite,
      settings && !isSetLater ? settings : { kind: 'setters', calls },
      [change],
      site,
      users,
    );
  }
}

function writeSetter(
  { flow, draft }: Rewrite,
  options: OptionsWriter,
  calls: readonly Call[],
  change: Change,
): void {
  const setting = (key: string): Call[] =>
    calls.filter(({ args }) => flow.strings(args[0]).includes(key));
  const name = protocolName(change.name);
  const existing = setting(name).flatMap(({ args }) => args[1] ?? []);
  if (existing.length > 0) return existing.forEach((value) => options.rewriteValue(value, change));

  const [model] = ['grant_type', 'response_type'].flatMap(setting);
  const [key, value] = model?.args ?? [];
  if (!model || !key || !value || change.name === 'flag')
    throw new Refusal('options-unseen', calls[0]?.site.path);
  const call = model.site.path;
  const text = printString(
    change.name === 'audience' ? change.value(call) : [extended(change.fallback, change)],
    styleAt(call),
  );
  const copy = rewritten(call, [
    [key.path, quoted(name, call)],
    [value.path, text],
  ]);
  const isChained =
    call.key === 'object' ||
    receiverOf(call)?.isCallExpression() === true ||
    receiverOf(call)?.isNewExpression() === true ||
    !parentOf(call).isExpressionStatement();
  if (!isChained) return insertEffect(draft, call, copy);
  draft.insert(
    call,
    endOf(call),
    copy.slice(sourceOf(child(child(call, 'callee'), 'object')).length),
  );
}
