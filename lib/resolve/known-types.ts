import { demandsValue, isFormula, nodesOf } from '../model/anatomy';
import type { Pattern } from '../model/pattern';
import type { Side, Trait } from '../model/trait';
import { FUNCTION, lineage, PLAIN_OBJECT, ROOTS, type Type } from '../model/type';
import { untilChange } from '../registry/changes';
import { declaredOn, declaredTypes } from '../registry/store';
import { variants } from '../registry/variants';
import { shared } from '../runtime/shared';
import { ofType, type Argument } from './argument';
import { attempt } from './attempt';
import { implies } from './entailment';
import { ofKnown } from './known';
import { sidesOf } from './sides';

export function isConcrete(type: Type): boolean {
  return !type.mixedIn && declaredOn(type, 'abstract').length === 0;
}

const MOST_ALTERNATIVES = 100;

/** A record once for each literal of an `AnyOf` in it, so that every tag gets a row. */
function alternativesOf(pattern: Pattern): Pattern[] {
  if (pattern.kind === 'AnyOf' && demandsValue(pattern))
    return pattern.parts.flatMap(alternativesOf);
  if (pattern.kind !== 'record') return [pattern];
  const lists = pattern.parts.map(alternativesOf);
  const count = lists.reduce((total, { length }) => total * length, 1);
  return count > 1 && count <= MOST_ALTERNATIVES
    ? Array.from(product(lists), (parts) => pattern.withParts(parts))
    : [pattern];
}

function variantsWithin(wide: Type): Type[] {
  const others = variants.rivalsOf({ params: [wide] }).map(({ owner }) => owner);
  return [...new Set([wide, ...others.filter((other) => implies(other, wide))])];
}

/** The known types, indexed so that a report on one function need not try them all. */
export class KnownTypes {
  readonly types: Type[];
  private readonly groups = new Map<Type | Trait, Type[]>();

  constructor(extra: readonly Type[] = []) {
    this.types = [...new Set([...declaredTypes(), ...extra, ...ROOTS, PLAIN_OBJECT])].filter(
      isConcrete,
    );
    for (const type of this.types) {
      const traits = attempt(() => sidesOf([ofType(type)]))?.map((side) => side.definition) ?? [];
      for (const group of [...lineage(type), ...traits]) {
        if (!this.groups.get(group)?.push(type)) this.groups.set(group, [type]);
      }
    }
  }

  /** The known types that a pattern speaks of, whether or not they match it. */
  concernedBy(pattern: Pattern): Argument[] {
    if (isFormula(pattern)) {
      const whole = pattern.kind === 'AllOf' && demandsValue(pattern) ? [ofKnown(pattern)] : [];
      return [...pattern.parts.flatMap((part) => this.concernedBy(part)), ...whole];
    }
    switch (pattern.kind) {
      case 'type':
        if (pattern.variant) return variantsWithin(pattern).map(ofType);
        return [...new Set([pattern, ...(this.groups.get(pattern) ?? [])])]
          .filter(isConcrete)
          .map(ofType);
      case 'side':
        return (this.groups.get(pattern.definition) ?? []).map(ofType);
      case 'ClassOf':
        return this.concernedBy(pattern.parts[0]).map((instances) => ({
          ...ofType(FUNCTION),
          instances,
        }));
      case 'Of':
        return [[], ...this.concernedBy(pattern.parts[1]).map((item) => [item])].map(
          (contents) => ({
            ...ofType(pattern.parts[0] as Type),
            contents,
          }),
        );
      case 'literal':
      case 'record':
      case 'Where':
        return alternativesOf(pattern).map(ofKnown);
      case 'HasMethod':
        return pattern.callable.listed
          .items()
          .flatMap(({ params: [first] }) => (first?.kind === 'type' ? ofType(first) : []));
      default:
        return [];
    }
  }

  /** The known types that a side speaks of at one of its positions. */
  concernedAt(side: Side, index: number): Argument[] {
    if (side.definition.arity === 1) return this.concernedBy(side);
    return [...side.assignments.items(), ...side.opposite.assignments.items()].flatMap(
      ({ params }) => this.concernedBy(params[index]),
    );
  }
}

/** Held weakly, since it holds every known class. */
const latest = shared('known types', () =>
  untilChange((): { known?: WeakRef<KnownTypes> } => ({})),
);

export function currentKnownTypes(): KnownTypes {
  const holder = latest();
  const known = holder.known?.deref() ?? new KnownTypes();
  holder.known = new WeakRef(known);
  return known;
}

/** For a class that has become known with no declaration. */
export function forgetKnownTypes(): void {
  delete latest().known;
}

export function distinct(args: readonly Argument[]): Argument[] {
  const ids = new Map<unknown, number>();
  // Two tests, symbols or classes can print alike.
  const identifyKnown = (known: Pattern): string =>
    `${known} ${nodesOf(known).map((node) => {
      const leaf =
        'test' in node
          ? node.test
          : 'parts' in node
            ? ''
            : node.kind === 'literal'
              ? node.value
              : node;
      return ids.get(leaf) ?? ids.set(leaf, ids.size).size - 1;
    })}`;
  const identify = ({ type, instances, contents, known }: Argument): string => {
    if (!ids.has(type)) ids.set(type, ids.size);
    return `${ids.get(type)}(${instances ? identify(instances) : ''};${contents?.map(identify)})${known ? identifyKnown(known) : ''}`;
  };
  return [...new Map(args.map((argument) => [identify(argument), argument])).values()];
}

/** Every way to take one item from each list, the last list changing fastest. */
export function* product<T>(lists: readonly (readonly T[])[], chosen: T[] = []): Generator<T[]> {
  if (chosen.length === lists.length) yield chosen;
  else if (lists.every((list) => list.length > 0)) {
    for (const item of lists[chosen.length]) yield* product(lists, [...chosen, item]);
  }
}

export function* concatenate<T>(...lists: Iterable<T>[]): Generator<T> {
  for (const list of lists) yield* list;
}
