import * as lib from 'binary-traits';
import { CLASSES } from './program';

const BUILT_IN = { Number, String, Array, Function: Function.prototype.constructor, Object };

function refuse() {
  throw new Error('dispatch must survive a value that objects to being read');
}

/** The same program as the model's, declared through the real API. */
export class Library {
  types = { ...BUILT_IN, Null: lib.Null, Undefined: lib.Undefined, PlainObject: lib.PlainObject };
  fn = lib.traitfn('fn');
  helper = lib.traitfn('helper');
  relation = class Relation {};

  constructor(program, shapes) {
    program.classes.forEach(({ parent, inheritsConstructor, hasRun }, index) => {
      const name = CLASSES[index];
      const Class = (this.types[name] = class extends this.types[parent] {});
      if (inheritsConstructor) delete Class.prototype.constructor;
      if (hasRun) Class.prototype.run = () => `${name}.run`;
      // Only a mention tells the library which class owns a prototype that has no `constructor`.
      lib.traitsOf(Class);
    });
    lib.trait({ arity: 2 })(this.relation);
    this.traits = [];
    for (const shape of shapes) this.traits.push(this.declareTrait(shape, program.runIsProvided));
  }

  declareTrait({ kind, parent, parts, types }, runIsProvided) {
    const Trait = kind === 'sub' ? class extends this.traits[parent] {} : class {};
    if (this.traits.length === 0) {
      if (runIsProvided) Trait.run = () => 'default';
      (runIsProvided ? lib.provided : lib.required)(Trait, 'run');
    }
    lib.trait({
      ...(parts && { with: parts.map((part) => this.side(part)) }),
      ...(types && { when: (type) => types.some((name) => this.types[name] === type) }),
      structural: kind === 'structural',
    })(Trait);
    return Trait;
  }

  side({ trait, positive }) {
    return (positive ? lib.Can : lib.Cannot)(this.traits[trait]);
  }

  pattern(node) {
    if (node.kind === 'Any') return lib.Any;
    if (node.kind === 'type') return this.types[node.type];
    if (node.kind === 'side') return this.side(node);
    if (node.kind === 'HasMethod') return lib.HasMethod(this.helper);
    const parts = (node.parts ?? [node.inner]).map((part) => this.pattern(part));
    return node.kind === 'Of' ? lib.Of(Array, ...parts) : lib[node.kind](...parts);
  }

  value({ type, disguise, impersonates, contents = [], classOf }) {
    const primitives = { Number: 1, String: 'text', Null: null, Undefined: undefined };
    if (type in primitives) return primitives[type];
    if (classOf) return this.types[classOf];
    if (type === 'Array') return contents.map((item) => this.value(item));
    const value =
      type === 'Function'
        ? () => {}
        : Object.create(this.types[type].prototype ?? Object.prototype);
    if (disguise === 'impostor') value.constructor = this.types[impersonates];
    if (disguise === 'hostile') Object.defineProperty(value, 'constructor', { get: refuse });
    if (disguise !== 'proxy') return value;
    return new Proxy(value, {
      has: refuse,
      get: (target, key) => (key === 'run' ? target.run : refuse()),
    });
  }

  assign(step) {
    lib.assignTo(this.types[step.type], this.side(step));
  }

  implement({ type }, id) {
    lib.implement(this.traits[0], this.types[type], { run: () => id });
  }

  blanket({ trait, pattern }, id) {
    lib.implement(this.traits[trait], this.pattern(pattern), trait === 0 ? { run: () => id } : {});
  }

  wrap({ trait, inner }) {
    lib.assignTo(lib.Of(Array, this.pattern(inner)), this.traits[trait]);
  }

  relate({ types, positive }) {
    lib.assignTo(
      types.map((type) => this.types[type]),
      (positive ? lib.Is : lib.Not)(this.relation),
    );
  }

  serve({ type }) {
    this.helper.when([this.types[type]], () => {});
  }

  method({ signature: { params, rest, related } }, id) {
    const patterns = params.map((param) => this.pattern(param));
    if (rest) patterns.push(lib.Rest(this.pattern(rest)));
    const guards =
      related === undefined ? [] : [(related ? lib.Is : lib.Not)(this.relation).on(0, 1)];
    this.fn.when(patterns, ...guards, () => id);
  }
}
