import { CLASSES, PRIMITIVES, TRAITS } from './program';
import { Specificity } from './specificity';

/** The design, restated as naively as it can be: no caches, no indexes, no shared code. */
export class Model {
  grants = [];
  blankets = [];
  wraps = [];
  implementations = [];
  relations = [];
  served = [];
  methods = [];

  constructor(program) {
    this.program = program;
    this.traits = [];
    // A composite that contradicts itself cannot be declared.
    for (const shape of program.traits) {
      const index = this.traits.push(shape) - 1;
      const implied = this.implied(index, true);
      const isAbsurd = implied.some((a) =>
        implied.some((b) => a.trait === b.trait && a.positive !== b.positive),
      );
      if (isAbsurd) this.traits[index] = { kind: 'plain' };
    }
    this.specificity = new Specificity(this);
  }

  lineage(type) {
    if (['Object', 'Boolean', ...PRIMITIVES].includes(type)) return [type];
    return [type, ...this.lineage(this.program.classes[CLASSES.indexOf(type)]?.parent ?? 'Object')];
  }

  requirements(trait) {
    const { parts, parent } = this.traits[trait];
    return parts ?? (parent === undefined ? [] : [{ trait: parent, positive: true }]);
  }

  implied(trait, positive) {
    const more = positive ? this.requirements(trait) : [];
    return [
      { trait, positive },
      ...more.flatMap((part) => this.implied(part.trait, part.positive)),
    ];
  }

  /** `facts` says which traits and methods a value has: by declaration, or by supposition. */
  matches(pattern, value, facts = this) {
    const inner = (item) => this.matches(pattern.inner, item, facts);
    const part = (one) => this.matches(one, value, facts);
    return {
      Any: () => true,
      type: () => this.lineage(value.type).includes(pattern.type),
      side: () => facts.holds(pattern.trait, value) === pattern.positive,
      HasMethod: () => facts.isServed(value),
      AllOf: () => pattern.parts.every(part),
      AnyOf: () => pattern.parts.some(part),
      Not: () => !inner(value),
      Of: () => value.type === 'Array' && !!value.contents?.every(inner),
      ClassOf: () => !!value.instances && inner(value.instances),
    }[pattern.kind]();
  }

  isServed(value) {
    return this.served.some((type) => this.lineage(value.type).includes(type));
  }

  holds(trait, value, open = []) {
    if (open.includes(trait)) return false;
    const facts = {
      holds: (other, item) => this.holds(other, item, item === value ? [...open, trait] : []),
      isServed: (item) => this.isServed(item),
    };
    const shape = this.traits[trait];
    if (this.requirements(trait).some((p) => facts.holds(p.trait, value) !== p.positive))
      return false;
    if (shape.kind === 'composite') return true;
    for (const type of this.lineage(value.type)) {
      const wraps = this.wraps.filter((wrap) => type === 'Array' && wrap.trait === trait);
      if (wraps.some((wrap) => this.matches(wrap.pattern, value))) return true;
      const grant = this.grants.find((one) => one.type === type && one.trait === trait);
      if (grant) return grant.positive;
    }
    if (this.blankets.some((b) => b.trait === trait && this.matches(b.pattern, value, facts)))
      return true;
    if (shape.kind === 'structural') return this.program.runIsProvided || !!this.ownRun(value);
    return shape.kind === 'rule' && shape.types.includes(value.type);
  }

  isRelated(a, b) {
    const isWithin = (narrow, wide) =>
      narrow.every((type, n) => this.lineage(type).includes(wide[n]));
    const matching = this.relations.filter(({ types }) => isWithin([a.type, b.type], types));
    const nearest = matching.filter((one) =>
      matching.every(
        (other) => !isWithin(other.types, one.types) || isWithin(one.types, other.types),
      ),
    );
    return nearest.length > 0 && nearest.every(({ positive }) => positive);
  }

  ownRun(value) {
    for (const type of this.lineage(value.type)) {
      const outside = this.implementations.find((one) => one.type === type);
      if (outside) return outside.id;
      if (this.program.classes[CLASSES.indexOf(type)]?.hasRun) return `${type}.run`;
    }
    return undefined;
  }

  choose(applicable, count) {
    const winner = applicable.find((a) =>
      applicable.every((b) => a === b || this.specificity.beats(a, b, count)),
    );
    return winner?.id ?? (applicable.length > 0 ? 'ambiguous' : undefined);
  }

  run(value) {
    if (!this.holds(0, value)) return 'missing-trait';
    const blankets = this.implementations.filter(
      ({ params }) => params && this.matches(params[0], value),
    );
    const fallback = this.program.runIsProvided ? 'default' : 'missing-implementation';
    return this.ownRun(value) ?? this.choose(blankets, 1) ?? fallback;
  }

  call(args) {
    const at = (position) => args[position] ?? { type: 'Undefined' };
    const applicable = this.methods.filter(
      ({ params, rest, related }) =>
        params.every((param, position) => this.matches(param, at(position))) &&
        (!rest || args.slice(params.length).every((arg) => this.matches(rest, arg))) &&
        (related === undefined || this.isRelated(at(0), at(1)) === related),
    );
    return this.choose(applicable, args.length) ?? 'no-method';
  }

  hasNegativeCycle(blankets) {
    const uses = (pattern, negated) =>
      pattern.kind === 'side'
        ? [[pattern.trait, negated === pattern.positive]]
        : (pattern.parts ?? [pattern.inner ?? []].flat()).flatMap((part) =>
            uses(part, negated !== (pattern.kind === 'Not')),
          );
    const edges = (trait) => [
      ...this.requirements(trait).map((part) => [part.trait, !part.positive]),
      ...blankets.filter((one) => one.trait === trait).flatMap((one) => uses(one.pattern, false)),
    ];
    const returns = (start, trait, negated, steps) =>
      steps < 2 * TRAITS.length &&
      edges(trait).some(
        ([next, isNegative]) =>
          (next === start && (negated || isNegative)) ||
          returns(start, next, negated || isNegative, steps + 1),
      );
    return TRAITS.some((trait) => returns(trait, trait, false, 0));
  }

  assign({ type, trait, positive }) {
    const sides = this.implied(trait, positive);
    const isRefused = (side) => !side.positive && this.traits[side.trait].kind === 'composite';
    const clashes = (side) =>
      this.grants.some(
        (g) => g.type === type && g.trait === side.trait && g.positive !== side.positive,
      );
    if (sides.some(isRefused) || sides.some(clashes)) return 'rejected';
    this.grants.push(...sides.map((side) => ({ ...side, type })));
  }

  implement({ type }, id) {
    if (this.implementations.some((one) => one.type === type)) return 'rejected';
    return (
      this.assign({ type, trait: 0, positive: true }) ??
      void this.implementations.push({ type, id })
    );
  }

  blanket({ trait, pattern }, id) {
    const added = this.implied(trait, true).filter(({ positive }) => positive);
    const blankets = [...this.blankets, ...added.map((side) => ({ trait: side.trait, pattern }))];
    const signature = { params: [pattern], id };
    const repeats = (other) => other.params && this.specificity.isEquivalent(other, signature);
    if (this.hasNegativeCycle(blankets) || (trait === 0 && this.implementations.some(repeats)))
      return 'rejected';
    this.blankets = blankets;
    if (trait === 0) this.implementations.push(signature);
  }

  wrap({ trait, inner }) {
    this.wraps.push({ trait, pattern: { kind: 'Of', inner } });
  }

  relate({ types, positive }) {
    const isAssigned = (pair) => this.relations.some((one) => `${one.types}` === `${pair}`);
    const lower = (a, b) => (this.lineage(a).includes(b) ? a : this.lineage(b).includes(a) && b);
    const clashes = (other) => {
      const overlap = types.map((type, n) => lower(type, other.types[n]));
      if (`${types}` === `${other.types}`) return true;
      return overlap.every(Boolean) && `${overlap}` !== `${types}` && !isAssigned(overlap);
    };
    if (this.relations.some((other) => other.positive !== positive && clashes(other)))
      return 'rejected';
    this.relations.push({ types, positive });
  }

  serve({ type }) {
    if (this.served.includes(type)) return 'rejected';
    this.served.push(type);
  }

  method({ signature }, id) {
    // `Rest(Any)` says nothing.
    const method = {
      ...signature,
      id,
      rest: signature.rest?.kind === 'Any' ? undefined : signature.rest,
    };
    if (this.methods.some((other) => this.specificity.isEquivalent(other, method)))
      return 'rejected';
    this.methods.push(method);
  }

  /** Whether the model gives the step a meaning. The others are left out of the program. */
  covers(step) {
    const { isPossible } = this.specificity;
    if (step.kind === 'method') return step.signature.params.every(isPossible);
    if (step.kind === 'blanket')
      return isPossible(step.pattern) && step.pattern.inner?.kind !== 'Not';
    return (
      step.kind !== 'wrap' ||
      (this.requirements(step.trait).length === 0 && !this.specificity.isEverything(step.inner))
    );
  }
}
