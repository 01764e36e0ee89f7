import type { NodePath } from '../../ast/path.js';
import { scriptOf } from '../../project/script.js';
import { child, is, isCall, isMember, keyOf, nameOf, parentOf } from '../../syntax/nodes.js';
import { callsNamed } from '../calls.js';
import { methodCalls } from '../entries.js';
import type { Flow } from '../flow.js';
import { holdersOf } from '../forward/uses.js';
import type { Model } from '../model.js';
import { callAt, calleeRef, childRef, receiverRef, ref, type Call, type Ref } from '../ref.js';
import { WEB_STORAGE } from '../storage-areas.js';
import { isExternal, type Origin, type Value } from '../values.js';
import { bindingOf, writesOf } from '../variables.js';
import { valueOrResult } from './shared.js';
import { stored } from './storage.js';

interface CellKind {
  readonly signature: RegExp;
  /** The property that fills it when assigned. */
  readonly property?: string;
  /** The methods that fill it. */
  readonly methods?: readonly string[];
  /** Whether it can also fail, as a promise does. */
  readonly settles?: boolean;
  /** Whether its first argument is a key of web storage, which all cells of that key show. */
  readonly isStored?: boolean;
  /** Whether its second argument computes it from the cell that is its first. */
  readonly isDerived?: boolean;
}

const KINDS: readonly CellKind[] = [
  { signature: /^(?:\[p?react\]|React)\.useRef\(\)$/, property: 'current' },
  {
    signature: /^(?:\[(?:vue|@vue\/composition-api)\]|Vue)\.(?:ref|shallowRef|computed)\(\)$/,
    property: 'value',
  },
  {
    signature: /^\[@preact\/signals[\w-]*\]\.(?:signal|computed|useSignal|useComputed)\(\)$/,
    property: 'value',
  },
  {
    signature: /^\[@vueuse\/core\]\.use(?:Local|Session)?Storage\(\)$/,
    property: 'value',
    isStored: true,
  },
  { signature: /^(?:\[rxjs\]|Rx)\.\w*Subject\(\)$/, methods: ['next'] },
  { signature: /^\[svelte\]\.writable\(\)$/, methods: ['set', 'update'] },
  { signature: /^\[svelte\]\.derived\(\)$/, methods: [], isDerived: true },
  { signature: /^\[@angular\/core\]\.(?:signal|computed)\(\)$/, methods: ['set', 'update'] },
  { signature: /\.(?:defer|Deferred)\(\)$/, methods: ['resolve'], settles: true },
];

const STORED_CELLS = ['useStorage', 'useLocalStorage', 'useSessionStorage'];

/** Members that control a cell. Any other leads to what it holds. */
const CONTROLS = /^(?:next|set|resolve|update|reject|notify|error|complete|unsubscribe)$/;

/** A library's box for one value: a ref, a subject, a signal, a Svelte store or a deferred. */
export interface Cell {
  readonly kind: CellKind;
  readonly creation: Call;
}

export interface CellWrite {
  /** The call or assignment. */
  readonly site: NodePath;
  readonly cell: NodePath;
  readonly value: Ref;
}

export const cells: Model = {
  member(flow, object, name) {
    const cell = cellOf(object);
    return cell && !CONTROLS.test(name) ? contentsOf(flow, cell) : undefined;
  },

  call(flow, { site }) {
    const [cell] = cellsAt(flow, cellCalledAt(flow, site));
    return cell && contentsOf(flow, cell);
  },

  callback(flow, { name, receiver, args }, parameter) {
    const source = name === 'derived' && parameter === 0 ? args[0] : undefined;
    const [cell] = cellsAt(flow, name === 'update' ? receiver : source);
    return cell && contentsOf(flow, cell);
  },

  global(flow, at, name) {
    const store = subscribedStore(at.path, name);
    const [cell] = cellsAt(flow, store && ref(store));
    return cell && contentsOf(flow, cell);
  },
};

export function cellOf(value: Value): Cell | undefined {
  const creation = isExternal(value) && value.calls.length === 1 ? value.calls[0] : undefined;
  if (!creation || !isExternal(value)) return undefined;
  const kind = KINDS.find(({ signature }) => signature.test(value.signature));
  return kind && { kind, creation };
}

export function cellsAt(flow: Flow, at: Ref | undefined): Cell[] {
  return flow.externals(at).flatMap((value) => cellOf(value) ?? []);
}

/** `cell` of `cell.value`, of a signal's `cell()` and of Svelte's `get(cell)`. */
export function cellReadAt(flow: Flow, read: Ref): Ref | undefined {
  if (isCall(read.path)) return cellCalledAt(flow, read);
  const object = isMember(read.path) ? childRef(read, 'object') : undefined;
  return cellsAt(flow, object).length > 0 ? object : undefined;
}

function cellCalledAt(flow: Flow, site: Ref): Ref | undefined {
  const callee = calleeRef(site);
  const isGet = flow.externals(callee, /^\[svelte\]\.get$/).length > 0;
  const cell = isGet ? callAt(site).args[0] : callee;
  return cellsAt(flow, cell).length > 0 ? cell : undefined;
}

/** The declaration of `store`, for Svelte's `$store`. */
function subscribedStore(read: NodePath, name = nameOf(read)): NodePath | undefined {
  if (!name?.startsWith('$') || !/\.svelte$/i.test(scriptOf(read).file.name)) return undefined;
  const binding = bindingOf(read, name.slice(1));
  return binding && writesOf(binding)[0];
}

/** `ReplaySubject(1)` takes a size where the others take their first value. */
function initialOf({ kind, creation }: Cell): Ref | undefined {
  const first = creation.args[kind.isStored || kind.isDerived ? 1 : 0];
  return is(first?.path, 'NumericLiteral') ? undefined : first;
}

export function contentsOf(flow: Flow, cell: Cell): Origin[] {
  const keys = cell.kind.isStored ? flow.strings(cell.creation.args[0]) : [];
  const sharing = callsNamed(flow, ...(keys.length > 0 ? STORED_CELLS : []))
    .filter(({ args: [key] }) => flow.strings(key).some((one) => keys.includes(one)))
    .flatMap(({ site }) => cellsAt(flow, site));
  const given = [cell, ...sharing].flatMap((one) => [
    initialOf(one),
    ...writesTo(flow, one).map(({ value }) => value),
  ]);
  return [
    ...given.flatMap((value) => (value ? valueOrResult(flow, value) : [])),
    ...stored(flow, WEB_STORAGE, keys, cell.creation.site),
  ];
}

function writesTo(flow: Flow, { kind, creation }: Cell): CellWrite[] {
  if (kind.methods) {
    return methodCalls(flow, creation.site, kind.methods).flatMap(({ site, args: [value] }) => {
      const cell = receiverRef(site)?.path;
      return cell && value ? { site: site.path, cell, value } : [];
    });
  }
  return holdersOf(flow, creation.site.path).flatMap((cell) => {
    const member = parentOf(cell);
    if (cell.key !== 'object' || member.key !== 'left' || keyOf(member) !== kind.property)
      return [];
    const site = parentOf(member);
    if (!is(site, 'AssignmentExpression')) return [];
    return { site, cell, value: ref(child(site, 'right'), creation.site.frame) };
  });
}
