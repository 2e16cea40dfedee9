import type { FieldInfo } from '../../model/field-info';
import type { Trait } from '../../model/trait';
import { declare, ownerListOf } from '../../registry/store';
import { misuse } from '../../runtime/errors';
import { DeclarationLocation } from '../../runtime/location';
import { isBare, readMember, withOptions } from '../input/dialect';
import { readOptions } from '../input/options';
import { toSide } from '../input/readers';
import { say, unexpected } from '../messages';
import type { MemberOf, Reading } from '../typing/members';
import type { TraitClass } from '../typing/patterns';

/**
 * The options of `@field`.
 *
 * @example const secret: FieldOptions = { skip: [Show] };
 */
export interface FieldOptions<Value = never> {
  /**
   * Leaves the field out of every derived implementation, or out of those of the listed traits and
   * their sub-traits. So `[Eq]` covers `Hash` and `Ord`.
   */
  readonly skip?: boolean | readonly TraitClass[];
  /** Gives the key that `Eq`, `Hash` and `Ord` use in place of the field's value. */
  readonly by?: (value: Value) => unknown;
}

/** The part of a standard decorator's context that says it is on an instance's state. */
interface FieldContext {
  readonly kind: 'field' | 'getter' | 'accessor';
  readonly static: false;
}

/**
 * The decorator that `field()` and `field(options)` return.
 *
 * @example const ignored: FieldDeclarer = field({ skip: true });
 */
export interface FieldDeclarer {
  /** Declares this member to be a field for derived implementations. */
  (target: unknown, where: string | symbol | FieldContext, descriptor?: PropertyDescriptor): void;
}

/**
 * The decorator that `field({ by })` returns. The compiler requires the member to have the type
 * that `by` takes.
 *
 * @example
 * const anyCase: KeyedFieldDeclarer<string> = field({ by: (text: string) => text.toLowerCase() });
 */
export interface KeyedFieldDeclarer<Value> {
  /** Declares this member to be a field that is compared by a key. */
  <Target, Key extends string | symbol = never>(
    target: Target & NoInfer<Holding<Target, Key, Value>>,
    where: Key | (FieldContext & { readonly access: Reading<Value> }),
    descriptor?: PropertyDescriptor,
  ): void;
}

// A standard decorator gives no key, and a private member is no key of its owner.
type Holding<Target, Key, Value> = [Key] extends [keyof Target]
  ? [MemberOf<Target, Key>] extends [Value]
    ? unknown
    : Record<Key, Value>
  : unknown;

function skippingTraits(skip: unknown): Trait[] {
  const place = 'the option skip of @field';
  if (Array.isArray(skip)) return Array.from(skip, (given) => toSide(given, place).definition);
  if (typeof skip === 'boolean') return [];
  throw unexpected(place, 'a boolean or an array of traits', skip, say('option', 'skip'));
}

/**
 * Says how `@derive` treats a member. It includes a getter or a `#private` field, or leaves a field
 * out. With `by`, it makes `Eq`, `Hash` and `Ord` compare a key in place of the field's value.
 *
 * @example
 * ```@derive(Eq) class Money { #cents = 0; @field get cents() { return this.#cents; } }```
 *
 * ```@derive(Eq) class Tag { @field({ by: (s: string) => s.toLowerCase() }) text = ''; }```
 */
export function field<Value>(
  options: FieldOptions<Value> & Required<Pick<FieldOptions<Value>, 'by'>>,
): KeyedFieldDeclarer<Value>;
/**
 * Declares a field with options. `skip` leaves it out of all derived traits, or of the listed
 * ones.
 *
 * @example
 * ```@derive(Eq) class Page { url = '/'; @field({ skip: true }) cache = new Map(); }```
 *
 * ```@derive(Show) class Login { user = 'ada'; @field({ skip: [Show] }) password = ''; }```
 */
export function field(options: FieldOptions): FieldDeclarer;
/**
 * Includes a getter or a `#private` field in derived implementations. It is the same as `@field`.
 *
 * @example
 * ```@derive(Eq) class Money { #cents = 0; @field() get cents() { return this.#cents; } }```
 */
export function field(): FieldDeclarer;
/**
 * Includes a getter in derived implementations or, with standard decorators, a `#private` field.
 * Without decorator syntax: `field(Money.prototype, 'cents')`.
 *
 * @example
 * ```@derive(Eq) class Money { #cents = 0; @field get cents() { return this.#cents; } }```
 */
export function field(
  target: unknown,
  where: string | symbol | FieldContext,
  descriptor?: PropertyDescriptor,
): void;
export function field(...args: unknown[]): unknown {
  const location = new DeclarationLocation(field, isBare(args));
  return withOptions('field', args, (options) => {
    const { skip = false, by } = readOptions<FieldOptions<unknown>>('@field', options, {
      skip: 'unchecked',
      by: 'function',
    });
    const skippedBy = skippingTraits(skip);
    return (applied) => {
      const member = readMember('field', applied);
      const { key, access, isPrivate } = member;
      if (member.isStatic || member.kind === 'method' || member.kind === 'setter') {
        throw misuse(say('misplaced decorator', 'field', member));
      }
      const info: FieldInfo = {
        key,
        skip: skip === true,
        ...(by && { by }),
        kind: isPrivate ? 'private' : member.kind === 'field' ? 'field' : 'getter',
        get: access?.get ?? ((instance) => Reflect.get(instance, key)),
        // A standard decorator cannot tell whether a getter has a setter, so neither dialect does.
        set:
          access?.set ??
          (isPrivate ? undefined : (instance, value) => void Reflect.set(instance, key, value)),
      };
      const views = { info, skippedBy, skipped: { ...info, skip: true } };
      return member.whenOwned(location, (owner) =>
        declare(location, (add) => add(ownerListOf(owner), { kind: 'field', owner, ...views })),
      );
    };
  });
}
