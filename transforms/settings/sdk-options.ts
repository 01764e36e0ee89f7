import type { Layout } from '../../src/auth0/sdk-types.js';
import { frameOf, type Call } from '../../src/flow/ref.js';
import { bindingOf } from '../../src/flow/variables.js';
import { audienceOf, takesManagementAudience } from '../../src/plan/logins/audience.js';
import type { LoginEdit } from '../../src/plan/logins/client.js';
import type { ListChange } from '../../src/plan/logins/lists.js';
import { Refusal } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { parentOf, sourceOf } from '../../src/syntax/nodes.js';
import type { Login } from '../../src/trace/logins.js';
import { passedOptions, readSetting, SETTING_NAMES } from '../../src/trace/settings.js';
import type { NewValue, SettingChange } from './changes.js';
import { membersFor, type Member, type Placed } from './members.js';
import { OptionsWriter } from './options.js';

type Option = Exclude<keyof Layout, 'argument'>;

interface Argument {
  readonly call: Call;
  readonly index: number;
}

/** A name or the rest of a pattern, with a type or an empty default at most. */
const PLAIN_PARAMETER = /^(?:\w|\{[^]*\.\.\.)[^=]*(?:=\s*\{\s*\})?$/;

/** Gathers changes to an SDK call's options, at the keys that its release's layout gives. */
export class SdkOptions {
  private readonly changes: Placed[] = [];
  private readonly call: Call;
  private readonly layout: Layout;

  constructor(
    private readonly rewrite: Rewrite,
    private readonly edit: LoginEdit,
  ) {
    const { settings } = edit.login;
    if (settings.kind !== 'options') throw new TypeError('This login is not an SDK call.');
    ({ call: this.call, layout: this.layout } = settings);
  }

  accepts(option: Option): boolean {
    return this.layout[option] !== undefined;
  }

  set(option: 'audience' | 'otherAudience', value: NewValue): void {
    this.add(option, { name: option, value });
  }

  addWords(change: ListChange): void {
    this.add(change.name, change);
  }

  members(): Member[] {
    return membersFor(this.changes);
  }

  write(): void {
    const { rewrite, edit, call, layout } = this;
    if (this.changes.length > 0)
      writeOptions(
        rewrite,
        edit.login,
        { call, index: layout.argument },
        this.members(),
        edit.alike,
      );
  }

  private add(option: Option, change: SettingChange): void {
    const path = this.layout[option];
    if (!path) throw new Refusal('options-unseen', this.edit.login.site.path);
    this.changes.push({ path, change });
  }
}

/** A helper that serves logins which differ stays as it is where it can, and its caller gets the edit. */
function writeOptions(
  rewrite: Rewrite,
  login: Login,
  options: Argument,
  members: readonly Member[],
  alike: readonly Login[],
): void {
  const { flow, survey } = rewrite;
  const atSameCall = survey.logins.filter(
    (other) => other !== login && other.site.path === login.site.path,
  );
  const hasSettings = ({ settings }: Login): boolean =>
    SETTING_NAMES.some((name) => readSetting(flow, settings, name).isPresent);
  const isUniform = atSameCall.every(
    (other) => alike.includes(other) && !hasSettings(other) && !hasSettings(login),
  );
  const given = isUniform ? undefined : passedOn(options);
  if (!given && !atSameCall.every((other) => takesManagementAudience(audienceOf(flow, other)))) {
    throw new Refusal(
      'options-unseen',
      login.site.path,
      'The same call signs in for another API too.',
    );
  }
  const { call, index } = given ?? options;
  const users = given ? [call.site.path] : alike.map(({ site }) => site.path);
  new OptionsWriter(rewrite, users).writeArgument(call, index, members);
}

/** Where a helper that passes its parameter on to the SDK got it from. */
function passedOn({ call, index }: Argument): Argument | undefined {
  const options = call.args[index];
  const passed = passedOptions(options?.path);
  const parameter = passed && bindingOf(passed)?.path;
  if (
    !options ||
    !parameter ||
    parameter.listKey !== 'params' ||
    !PLAIN_PARAMETER.test(sourceOf(parameter))
  )
    return undefined;
  const frame = frameOf(parentOf(parameter), options.frame);
  return frame && { call: frame.call, index: Number(parameter.key) };
}
