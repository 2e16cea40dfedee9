import { because, misuse } from '../errors/misuse';
import type { FieldInfo } from '../model/field-info';
import { declare, ownerListOf } from '../registry/store';
import { readMember, withOptions } from './input/dialect';
import { readOptions } from './input/options';

/** The options of `@field`. */
export interface FieldOptions {
  /** Leaves the field out of every derived implementation. */
  readonly skip?: boolean;
}

/** The part of a standard decorator's context that says it is on an instance's state. */
interface FieldContext {
  readonly kind: 'field' | 'getter' | 'accessor';
  readonly static: false;
}

/** What `field()` and `field(options)` return. */
export interface FieldDeclarer {
  /** Declares this member a field for derived implementations. */
  (target: unknown, where: string | symbol | FieldContext, descriptor?: PropertyDescriptor): void;
}

/** The type of `field`. */
export interface FieldDecorator {
  /**
   * Declares a field with options.
   *
   * @example
   * ```ts
   * @field({ skip: true }) cache = new Map();
   * ```
   */
  (options: FieldOptions): FieldDeclarer;
  /** Brings a getter or a `#private` field into derived implementations. */
  (): FieldDeclarer;
  /**
   * Brings a getter or, with standard decorators, a `#private` field into derived implementations.
   * Without decorator syntax: `field(Point.prototype, 'x')`.
   */
  (target: unknown, where: string | symbol | FieldContext, descriptor?: PropertyDescriptor): void;
}

/** Brings a member into derived implementations, or leaves it out. */
export const field = withOptions('field', (options) => {
  const { skip = false } = readOptions<{ skip: boolean }>('@field', options, {
    skip: 'boolean',
  });
  return (location, args) => {
    const member = readMember('field', args);
    const { key, access, isPrivate } = member;
    if (member.isStatic || /method|setter/.test(member.kind)) {
      throw misuse(because('misplaced decorator', 'field', member));
    }
    const info: FieldInfo = {
      key,
      skip,
      kind: isPrivate ? 'private' : member.kind === 'field' ? 'field' : 'getter',
      get: access?.get ?? ((instance) => Reflect.get(instance, key)),
      // A standard decorator cannot tell whether a getter has a setter, so neither dialect does.
      set:
        access?.set ??
        (isPrivate ? undefined : (instance, value) => void Reflect.set(instance, key, value)),
    };
    return member.whenOwned(location, (owner) =>
      declare(location, (add) => add(ownerListOf(owner), { kind: 'field', owner, info })),
    );
  };
}) as unknown as FieldDecorator;
