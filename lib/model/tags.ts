// The literals that a signature demands, and where.
import { recordOf } from './anatomy';
import type { ByTag, Signature } from './declarations';
import { hasQuality, JOINS_PARTS } from './kinds';
import type { Pattern } from './pattern';
import { literalsAt, TagIndex, type Path, type TagDemand } from './tag-index';

function demandsIn(pattern: Pattern, path: Path): TagDemand[] {
  if (pattern.kind === 'literal') return [[path, [pattern.value]]];
  const record = recordOf(pattern);
  if (record) return record.parts.flatMap((part, n) => demandsIn(part, [...path, record.keys[n]]));
  if (!hasQuality(pattern, JOINS_PARTS) || !('parts' in pattern)) return [];
  const ofParts = pattern.parts.map((part) => demandsIn(part, path));
  if (pattern.kind !== 'AnyOf') return ofParts.flat();
  return ofParts[0].flatMap(([shared]): TagDemand[] => {
    const lists = ofParts.map((demands) => literalsAt(shared, demands));
    return lists.includes(undefined) ? [] : [[shared, [...new Set(lists.flat())]]];
  });
}

export function tagsOf({ params }: Signature): TagDemand[] {
  return params.flatMap((param, position) => demandsIn(param, [position]));
}

export function indexByTag<T extends Signature>(items: readonly T[] = []): ByTag<T> {
  return new TagIndex(tagsOf, items);
}
