import type { NodePath } from '../../ast/path.js';
import type { Flow } from '../../flow/flow.js';
import { ref, type Ref } from '../../flow/ref.js';
import { textsOf } from '../../flow/text.js';
import { HOLE, type Part } from '../../flow/values.js';
import { scriptOf } from '../../project/script.js';
import type { SourceFile } from '../../project/types.js';
import { is, keyOf, optionalChild, parentOf } from '../../syntax/nodes.js';
import { findIn } from '../../syntax/script-index.js';
import { environmentValuesOf } from '../../trace/environment.js';
import { hostOf } from '../../trace/urls.js';

const NOT_A_VARIANT = /\.(?:d|spec|test)\.\w+$/;

/** The files that a build may swap in for one, as `environment.prod.ts` for `environment.ts`. */
export function variantsOf({ app }: Flow, file: SourceFile): SourceFile[] {
  const stemOf = ({ path }: SourceFile): string => path.replace(/\.[^/\\]*$/, '');
  return app
    .search(/domain/i, [file.kind])
    .filter(
      (other) =>
        other.path !== file.path &&
        stemOf(other) === stemOf(file) &&
        !NOT_A_VARIANT.test(other.name),
    );
}

/** The hosts that a domain has in the app's other deployments: in its `.env` files, or in variants of its file. */
export function deployedHosts(flow: Flow, domain: Ref): string[] {
  return textsOf(flow, domain)
    .flatMap(({ parts }) => upToPath(parts))
    .flatMap((part) =>
      part.hole ? environmentValuesOf(flow, part.hole) : variantValues(flow, part.literal),
    )
    .map(hostOf)
    .filter((host) => /\w\.\w/.test(host) && !host.includes(HOLE));
}

/** A URL's later parts, such as its `redirect_uri`, have hosts of their own. */
function upToPath(parts: readonly Part[]): readonly Part[] {
  const end = parts.findIndex(
    (part) => !part.hole && /[/?]/.test(part.text.replace(/^(?:https?:)?\/\//, '')),
  );
  return end < 0 ? parts : parts.slice(0, end + 1);
}

function variantValues(flow: Flow, literal: NodePath): string[] {
  const key = literal.key === 'value' ? keyOf(parentOf(literal)) : undefined;
  if (key === undefined) return [];
  return flow.names
    .parseAll(variantsOf(flow, scriptOf(literal).file))
    .flatMap((script) => findIn(script, 'definition', key))
    .flatMap((property) => optionalChild(property, 'value') ?? [])
    .filter((value) => keysAbove(value) === keysAbove(literal))
    .flatMap((value) => flow.strings(ref(value)));
}

function keysAbove(value: NodePath): string {
  return value
    .getAncestry()
    .filter((path) => is(path, 'ObjectProperty'))
    .map(keyOf)
    .join();
}
