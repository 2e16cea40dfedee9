import { TRAITS, TYPES } from './program';

const ANY = { kind: 'Any' };

/** Decides implication by trying every value that could ever exist, one of each kind. */
export class Specificity {
  extents = new Map();

  constructor(model) {
    this.model = model;
    const supposed = (types) =>
      types.flatMap((type) =>
        Array.from({ length: 2 << TRAITS.length }, (_, bits) => ({ type, bits })),
      );
    // No pattern names Boolean: it stands for the other primitives.
    this.values = supposed([...TYPES, 'Boolean']);
    this.facts = {
      isServed: ({ bits }) => !!(bits >> TRAITS.length),
      holds: (trait, value) =>
        model
          .requirements(trait)
          .every((part) => this.facts.holds(part.trait, value) === part.positive) &&
        (model.traits[trait].kind === 'composite' || !!(value.bits & (1 << trait))),
    };
  }

  extent(pattern) {
    const key = JSON.stringify(pattern);
    if (!this.extents.has(key)) {
      this.extents.set(
        key,
        this.values.map((value) => this.model.matches(pattern, value, this.facts)),
      );
    }
    return this.extents.get(key);
  }

  /** The class that an `Of` or a `ClassOf` implies. Neither nests in another pattern here. */
  outer({ kind }) {
    return { Of: { kind: 'type', type: 'Array' }, ClassOf: { kind: 'type', type: 'Function' } }[
      kind
    ];
  }

  isPossible = (pattern) =>
    this.extent(this.outer(pattern) ? pattern.inner : pattern).includes(true);

  isEverything(pattern) {
    return !this.extent(pattern).includes(false);
  }

  implies(a, b) {
    if (this.outer(b)) {
      if (a.kind === b.kind) return this.implies(a.inner, b.inner);
      const isVacuous = b.kind === 'Of' && this.isEverything(b.inner);
      return isVacuous ? this.implies(a, this.outer(b)) : !this.outer(a) && !this.isPossible(a);
    }
    const wide = this.extent(b);
    return this.extent(this.outer(a) ?? a).every((matched, index) => !matched || wide[index]);
  }

  classOf(pattern) {
    if (pattern.kind === 'Not' && pattern.inner.kind === 'Not')
      return this.classOf(pattern.inner.inner);
    if (pattern.kind !== 'AllOf') return (this.outer(pattern) ?? pattern).type;
    const classes = pattern.parts.flatMap((part) => this.classOf(part) ?? []);
    return classes.find((type) =>
      classes.every((other) => this.model.lineage(type).includes(other)),
    );
  }

  isOfTraits(pattern) {
    if (pattern.kind === 'type' || this.outer(pattern)) return false;
    return (pattern.parts ?? [pattern.inner ?? []].flat()).every((part) => this.isOfTraits(part));
  }

  isAsNarrow(a, b) {
    if (this.implies(a, b) || this.implies(b, a)) return this.implies(a, b);
    if (this.outer(a) && a.kind === b.kind) return this.isAsNarrow(a.inner, b.inner);
    const type = this.classOf(a);
    return !!type && this.isOfTraits(b) && this.model.matches(b, { type });
  }

  isAsSpecific(a, b, count) {
    const at = ({ params, rest }, n) => params[n] ?? (n < count ? rest : undefined) ?? ANY;
    if (![0, 1, 2].every((n) => this.isAsNarrow(at(a, n), at(b, n)))) return false;
    if (b.related === undefined || a.related === b.related) return true;
    const [first, second] = [0, 1].map((n) => this.classOf(at(a, n)));
    return (
      !!(first && second) &&
      ![0, 1].every((n) => this.implies(at(b, n), at(a, n))) &&
      this.model.isRelated({ type: first }, { type: second }) === b.related
    );
  }

  beats(a, b, count) {
    if (!this.isAsSpecific(a, b, count)) return false;
    if (!this.isAsSpecific(b, a, count)) return true;
    if (!a.rest && !b.rest) return false;
    const spelt = ({ params }) => params.findLastIndex(({ kind }) => kind !== 'Any');
    if (spelt(a) !== spelt(b)) return spelt(a) > spelt(b);
    return (
      this.implies(a.rest ?? ANY, b.rest ?? ANY) && !this.implies(b.rest ?? ANY, a.rest ?? ANY)
    );
  }

  isEquivalent(a, b) {
    const isSame = (x = ANY, y = ANY) => this.implies(x, y) && this.implies(y, x);
    return (
      a.related === b.related &&
      [0, 1].every((n) => isSame(a.params[n], b.params[n])) &&
      isSame(a.rest, b.rest) &&
      (!(a.rest || b.rest) || a.params.length === b.params.length)
    );
  }
}
