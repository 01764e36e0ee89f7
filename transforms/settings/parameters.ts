import type { NodePath } from '../../src/ast/path.js';
import { isBag, settersOf } from '../../src/flow/entries.js';
import { type Call, type Ref } from '../../src/flow/ref.js';
import { endOf, is, isCall, parentOf, receiverOf, sourceOf } from '../../src/syntax/nodes.js';
import { protocolName, settersFor, settingsIn, type Settings } from '../../src/trace/settings.js';
import { rewritten } from '../../src/edit/code/draft.js';
import { insertAfter, insertEffect } from '../../src/edit/code/insert.js';
import { printString, quoted } from '../../src/edit/code/print.js';
import { styleAt } from '../../src/edit/code/style.js';
import { Refusal } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { freshValue, type SettingChange } from './changes.js';
import { membersFor } from './members.js';
import { OptionsWriter } from './options.js';
import { LANDMARKS, TextWriter } from './text.js';
import { writeValue } from './value.js';

/** Writes protocol parameters wherever a hand-built request keeps them. `users` are changing alike. */
export class ParameterWriter {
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
