// Gives an instance the fields of its traits, by constructing each and copying what it has.
import { memberOf } from '../../../model/members';
import type { Received, Trait } from '../../../model/trait';
import { lineage, typeOfKey, type Type } from '../../../model/type';
import {
  constructedWith,
  declaresField,
  fieldProviders,
  isOverridden,
  isWrittenIn,
  sourcesOf,
} from '../../../resolve/fields';
import { misuse } from '../../../runtime/errors';
import { shared } from '../../../runtime/shared';
import type { TraitError } from '../../../runtime/trait-error';
import type { Class, Key } from '../../../support/reflection';
import { writtenFieldsOf } from '../../../support/written-fields';
import { say } from '../../messages';
import type { Capture } from '../../messages/members';
import { conflictingMember } from '../members/copies';
import { captureIn, refersTo } from './captures';
import { changesTo, type Change } from './changes';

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

function keysOfCategory({ category }: Trait): Key[] {
  if (!category) return [];
  try {
    return Reflect.ownKeys(new (class extends (category.token as ObjectConstructor) {})());
  } catch {
    return lineage(category).flatMap(({ token }) => [...writtenFieldsOf(token!).initial] as Key[]);
  }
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

  private changesTo(key: Key, samples: readonly Fields[]): Change[] {
    const traits = constructedWith(this.made).filter((one) => this.received.peers.includes(one));
    return changesTo(key, traits, (trait) => this.sourceFor(trait).construct(), samples);
  }

  /** Whether the base has code, other than that of traits, which may have filled an inherited field. */
  private mayBaseFillFields(): boolean {
    return lineage(this.made).some(
      ({ trait, mixedIn, token, isRoot }) =>
        !(trait ?? mixedIn ?? isRoot) && !!token && writtenFieldsOf(token).initializes,
    );
  }

  /** The sources whose construction gave the key, other than by their categories'. */
  private holdersOf(key: Key, samples: readonly Fields[]): Trait[] {
    return this.sources.flatMap(({ trait }, index) => {
      const isOwn = isWrittenIn(trait, key) || !keysOfCategory(trait).includes(key);
      return isOwn && Object.hasOwn(samples[index], key) ? trait : [];
    });
  }

  /** A field that no source declares was set by other code, which took the sample for the instance. */
  private rejectCapture(key: Key, trait: Trait, sample: Fields, isOfBase: boolean): boolean {
    const field = memberOf(sample, key)!;
    let capture = rivalsFor(sample, key) ? undefined : captureIn(field, sample);
    if (!isWrittenIn(trait, key) && !rivalsFor(sample, key)) {
      if (refersTo(field.value, sample)) capture ??= 'record of this';
      if (isOfBase) capture ??= "base's field";
    }
    if (capture) this.reject(trait, key, capture);
    return !!capture;
  }

  private reject(trait: Trait, key: Key, capture: Capture): void {
    const explanation = say('field bound to the trait', trait, key, capture, !!this.made.isReified);
    this.refuse(trait, key, misuse(explanation));
  }

  private choose(key: Key, samples: Fields[], instance: object): Choice {
    const { made, sources } = this;
    const holders = Object.hasOwn(this.members, key) ? [] : this.holdersOf(key, samples);
    const isInherited = Object.hasOwn(instance, key);
    const ofBase = constructedWith(lineage(made)[1]);
    // `check` has an object that the base never constructed.
    const isOfBase = isInherited || ofBase.some(({ type }) => declaresField(type, key));
    const changes = holders.length + +isOfBase > 1 ? this.changesTo(key, samples) : [];
    const changers = changes.map(({ trait }) => trait);
    const providers = holders[0] ? fieldProviders(made, key, holders, isInherited, changers) : [];
    if (providers.every((trait) => ofBase.includes(trait))) return NO_SOURCE;
    const sampleOf = (holder: Trait): Fields =>
      samples[sources.findIndex(({ trait }) => trait === holder)];
    // A bound method is refused though the method would win, since whoever bound it relies on that.
    const isRefused = (holder: Trait): boolean =>
      this.rejectCapture(key, holder, sampleOf(holder), isInherited && !changes[0]);
    if (holders.some(isRefused)) return NO_SOURCE;
    if (isOverridden(made, typeOfKey(this.target.prototype), key)) return NO_SOURCE;
    const [first, second] = providers;
    const isInPlace = changes.some((change) => change.trait === first && change.isInPlace);
    if (isInPlace && isOfBase && this.mayBaseFillFields()) {
      this.reject(first, key, 'changed in place');
      return NO_SOURCE;
    }
    if (second) {
      const member = conflictingMember(key, providers);
      if (!member.get) return NO_SOURCE; // The traits' methods tie, and their field is beaten.
      conflicts.set(member.get, providers);
      return { ...member, enumerable: false, configurable: true };
    }
    if (first.provides.includes(key)) return NO_SOURCE;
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
    const { value, get } = field;
    const capture = captureIn(field, sample);
    if (capture && !conflicts.has(get!)) return this.reject(trait, key, capture);
    if (!(key in instance) && field.writable && field.enumerable) (instance as Fields)[key] = value;
    // A field that is only declared is a shape, which the base may have filled.
    else if (value !== undefined || get || !(key in instance))
      Object.defineProperty(instance, key, field);
  }
}
