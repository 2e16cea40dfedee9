import { END, type Pattern, type PositionalGuard, type TestGuard } from '../../model/pattern';
import { positionsUpTo, type Side, type Trait } from '../../model/trait';
import { isClass, nameOf } from '../../support/reflection';
import { commas } from '../../support/text';
import { ARGUMENT_HELP } from './arguments';
import type { Explanations } from './explanation';

export const PATTERN_MISUSES = {
  'misplaced Rest': (place: string, rest: Pattern) => [
    `${place} cannot take ${rest} there`,
    `put ${rest === END ? 'End' : 'Rest'} last in the list of a method`,
  ],
  'misplaced Self': (place: string) => [
    `${place} cannot take Self there`,
    "use Self in a contract's args",
  ],
  'misplaced relation': (place: string, node: Side | PositionalGuard | TestGuard) => {
    const guard = node.kind !== 'side' ? node : node.on(...positionsUpTo(node.definition.arity));
    return [
      `${place} needs a pattern for one value, but ${node} is about positions`,
      `put it after the list: fn.when([…], ${guard}, body)`,
    ];
  },
  'empty formula': (kind: string) => [`${kind}(…) got no pattern`, `write ${kind}(A, B), or Any`],
  'not a trait': (place: string, pattern: Pattern, given: unknown) => [
    `${place} needs a trait, but ${pattern} is none`,
    `declare one: @trait abstract class ${isClass(given) ? nameOf(given) : 'Name'} {}`,
  ],
  'not a type': (place: string, pattern: Pattern) => [
    `${place} needs a type, but ${pattern} is a trait or a pattern`,
    ARGUMENT_HELP.type(),
  ],
  'wrong arity': (place: string, { name, arity }: Trait, count: number) => [
    `${name} has arity ${arity}, but ${place} got ${count} type(s)`,
    arity > 1
      ? `give it ${arity}, as in assignTo([${commas(positionsUpTo(arity).map((n) => `T${n + 1}`))}], ${name})`
      : 'give it one, or declare a relation with @trait({ arity })',
  ],
} satisfies Explanations;
