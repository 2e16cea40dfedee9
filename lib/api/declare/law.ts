import type { AnyFunction } from '../../model/type';
import { declare, ownerListOf } from '../../registry/store';
import { misuse } from '../../runtime/errors';
import { DeclarationLocation } from '../../runtime/location';
import { oneLine } from '../../support/text';
import { isBare, withOptions } from '../input/dialect';
import { rejectNamesake, staticMember } from '../input/trait-members';
import { say } from '../messages';
import type { Blame, IsClass, MemberContext, MemberOf, Reading } from '../typing/members';

type FaultOf<Static, F> = [Static, F] extends [true, (...args: never) => boolean | Promise<boolean>]
  ? undefined
  : 'must be a static method that returns boolean or Promise<boolean>';

/**
 * Declares a law: a static method of a trait that must return true for every type with the trait.
 * `check` tests it on each type's `@examples`. Without decorator syntax: `law(Text, 'short')`.
 *
 * @example
 * ```@trait class Text { @law static short(a: Self) { return String(a).length < 80; } }```
 */
export function law<
  Target,
  Key extends PropertyKey,
  Static extends boolean = IsClass<Target>,
  Value = MemberOf<Target, Key>,
>(
  target: Target,
  where: (Key | MemberContext<Key, Static, Reading<Value>>) &
    NoInfer<Blame<Key, FaultOf<Static, Value>>>,
  descriptor?: PropertyDescriptor,
): void;
export function law(...args: unknown[]): unknown {
  const location = new DeclarationLocation(law, isBare(args));
  return withOptions('law', args, (options) => {
    if (Object.keys(options as object)[0]) throw misuse(say('law with options'));
    return (applied) => {
      const member = staticMember('law', applied);
      const { key } = member;
      const name = oneLine(key);
      return member.replace((owner, body) => {
        if (typeof body !== 'function') throw misuse(say('misplaced decorator', 'law', member));
        rejectNamesake(owner, key, location);
        declare(location, (add) =>
          add(ownerListOf(owner), { kind: 'law', owner, key, name, body: body as AnyFunction }),
        );
        return body;
      });
    };
  });
}
