import { isFormula, type Pattern } from '../model/pattern';
import type { Side, Trait } from '../model/trait';
import { FUNCTION, lineage, PLAIN_OBJECT, ROOTS, type Type } from '../model/type';
import { declaredOn, declaredTypes } from '../registry/store';
import { state } from '../state';
import { ofType, type Argument } from './argument';
import { attempt } from './attempt';
import { sidesOf } from './sides';

export function isConcrete(type: Type): boolean {
  return !type.mixedIn && declaredOn(type, 'abstract').length === 0;
}

/** The known types, indexed so that a report on one function need not try them all. */
export class KnownTypes {
  readonly revision = state.revision;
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
    if (isFormula(pattern)) return pattern.parts.flatMap((part) => this.concernedBy(part));
    switch (pattern.kind) {
      case 'type':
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

export function currentKnownTypes(): KnownTypes {
  let knownTypes = state.knownTypes?.deref();
  if (knownTypes?.revision !== state.revision)
    state.knownTypes = new WeakRef((knownTypes = new KnownTypes()));
  return knownTypes;
}

export function distinct(args: readonly Argument[]): Argument[] {
  const ids = new Map<Type, number>();
  const identify = ({ type, instances, contents }: Argument): string => {
    if (!ids.has(type)) ids.set(type, ids.size);
    return `${ids.get(type)}(${instances ? identify(instances) : ''};${contents?.map(identify)})`;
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
