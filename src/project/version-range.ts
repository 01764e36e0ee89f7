import type { Comparator } from 'semver';
import { semver } from './libraries.cjs';
import type { VersionRange } from './types.js';

const ANY = 999;

/**
 * The ends of what a manifest or a URL asks for: `^10.8`, `10.13`, `auth0/lock#v10.2.0`,
 * `npm:auth0-js@9`. A pre-release counts as its release. `latest` and `*` say nothing.
 */
export function versionRange(wanted: string): VersionRange | undefined {
  const { Range, minVersion, validRange, rsort } = semver();
  const valid = validRange(wanted.replace(/^.*[#@](semver:)?/, ''), { loose: true });
  const lowest = valid && valid !== '*' && minVersion(valid);
  if (!lowest) return undefined;
  const [highest = ''] = rsort(new Range(valid).set.map(upperEnd));
  return { lowest: `${lowest.major}.${lowest.minor}.${lowest.patch}`, highest };
}

/** The smallest range that covers all of these. */
export function span(ranges: readonly VersionRange[]): VersionRange | undefined {
  if (ranges.length === 0) return undefined;
  const [lowest = ''] = semver().sort(ranges.map((range) => range.lowest));
  const [highest = ''] = semver().rsort(ranges.map((range) => range.highest));
  return { lowest, highest };
}

export function covers(outer: VersionRange, inner: VersionRange): boolean {
  return semver().lte(outer.lowest, inner.lowest) && semver().gte(outer.highest, inner.highest);
}

function upperEnd(comparators: readonly Comparator[]): string {
  const bound = comparators.find(({ operator }) => !operator.startsWith('>'));
  if (!bound) return `${ANY}.${ANY}.${ANY}`;
  const { major, minor, patch } = bound.semver;
  if (bound.operator !== '<') return `${major}.${minor}.${patch}`;
  if (patch > 0) return `${major}.${minor}.${patch - 1}`;
  return minor > 0 ? `${major}.${minor - 1}.${ANY}` : `${Math.max(major - 1, 0)}.${ANY}.${ANY}`;
}
