// Gives an instance the fields of its traits, by constructing each and copying what it has.
import { because, misuse } from '../../errors/misuse';
import type { TraitError } from '../../errors/trait-error';
import { memberOf, type Key, type Received } from '../../model/members';
import type { Trait } from '../../model/trait';
import { lineage, typeOfKey, type Type } from '../../model/type';
import { constructedWith, fieldProviders, isOverridden, sourcesOf } from '../../resolve/fields';
import { shared } from '../../state';
import type { Class } from '../../support/reflection';
import { writtenFieldsOf } from '../../support/written-fields';
import { conflictingMember } from '../members/copies';

type Fields = Record<Key, unknown>;

/** The index of the source that a field is taken from, or else what stands for a conflict. */
type Choice = number | PropertyDescriptor;

interface Source {
  readonly trait: Trait;
  construct(): Fields;
}

type Refusal = (trait: Trait, key: Key, error: TraitError) => void;

const NO_SOURCE = -1;

function throwRefusal(_trait: Trait, _key: Key, error: TraitError): never {
  throw error;
}

/** The getters that stand for a conflict between fields, with the traits that provide those. */
const conflicts = shared('field conflicts', () => new WeakMap<object, readonly Trait[]>());

export function rivalsFor(instance: object, key: Key): readonly Trait[] | undefined {
  return conflicts.get(memberOf(instance, key)?.get as object);
}

/**
 * What a trait is constructed as, so that its initializers see the class's methods, statics and
 * `constructor`. Given the class itself, V8 would make a new shape for each of its instances.
 */
function standInFor(target: Class, trait: Trait, members: PropertyDescriptorMap): Class {
  const standIn = class extends (target as unknown as ObjectConstructor) {};
  const { prototype } = Object.defineProperty(standIn, 'name', { get: () => target.name });
  Reflect.deleteProperty(prototype, 'constructor');
  Object.defineProperties(prototype, members);
  // Where a field is compiled to an assignment, that must not reach a setter of the class.
  for (const { type } of constructedWith(trait.type)) {
    for (const key of writtenFieldsOf(type.token!).initial) {
      if (key in prototype && !(key in trait.type.proto!)) {
        Object.defineProperty(prototype, key, {
          value: undefined,
          writable: true,
          configurable: true,
        });
      }
    }
  }
  return standIn;
}

/** Copies the fields of one `mixin(…)` to the instances of one class that extends it. */
export class FieldCopier {
  readonly received: Received;
  private readonly sources: Source[];
  private readonly choices = new Map<Key, Choice>();

  /** `members` are the instance's own, which take the place of fields. */
  constructor(
    private readonly made: Type,
    private readonly target: Class,
    private readonly members: PropertyDescriptorMap = {},
    private readonly refuse: Refusal = throwRefusal,
  ) {
    this.received = made.received!;
    this.sources = sourcesOf(made).map((trait) => this.sourceFor(trait));
  }

  copyTo(instance: object): void {
    const samples = this.sources.map((source) => source.construct());
    for (let index = 0; index < samples.length; index++) {
      for (const key of Reflect.ownKeys(samples[index])) {
        let choice = this.choices.get(key);
        if (choice === undefined)
          this.choices.set(key, (choice = this.choose(key, samples, instance)));
        if (choice === index) this.copy(instance, key, samples[index], this.sources[index].trait);
        else if (typeof choice === 'object') Object.defineProperty(instance, key, choice);
      }
    }
  }

  private sourceFor(trait: Trait): Source {
    const standIn = standInFor(this.target, trait, this.members);
    return { trait, construct: () => Reflect.construct(trait.type.token as Class, [], standIn) };
  }

  private choose(key: Key, samples: Fields[], instance: object): Choice {
    const { made, sources } = this;
    const type = typeOfKey(this.target.prototype);
    if (Object.hasOwn(this.members, key) || isOverridden(made, type, key)) return NO_SOURCE;
    const holders = sources.flatMap(({ trait }, index) =>
      Object.hasOwn(samples[index], key) ? trait : [],
    );
    const providers = fieldProviders(made, key, holders, Object.hasOwn(instance, key));
    const [first, second] = providers;
    if (second) {
      const member = conflictingMember(key, providers);
      if (!member.get) return NO_SOURCE; // The traits' methods tie, and their field is beaten.
      conflicts.set(member.get, providers);
      return { ...member, enumerable: false, configurable: true };
    }
    const isBases = constructedWith(lineage(made)[1]).includes(first);
    if (!first || isBases || first.provides.includes(key)) return NO_SOURCE;
    const found = sources.findIndex(
      ({ trait }, index) =>
        holders.includes(trait) &&
        constructedWith(trait.type).includes(first) &&
        !rivalsFor(samples[index], key),
    );
    if (found >= 0) return found;
    // The field ties inside the sub-trait, but not here, where the base already has the other trait.
    const source = this.sourceFor(first);
    samples.push(source.construct());
    return sources.push(source) - 1;
  }

  private copy(instance: object, key: Key, sample: Fields, trait: Trait): void {
    const field = memberOf(sample, key)!;
    const { value, get, set } = field;
    if (value === sample || typeof value === 'function' || ((get ?? set) && !conflicts.has(get!))) {
      const error = misuse(because('field bound to the trait', trait, key, value !== sample));
      return this.refuse(trait, key, error);
    }
    if (!(key in instance) && field.writable && field.enumerable) (instance as Fields)[key] = value;
    // A field that is only declared is a shape, which the base may have filled.
    else if (value !== undefined || get || !(key in instance))
      Object.defineProperty(instance, key, field);
  }
}
