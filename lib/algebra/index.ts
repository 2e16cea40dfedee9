export type { Containers, ElementOf, Holding } from './containers';
export { Functor } from './functor';
export { asMonoid, hasInitialValue, INIT, initialValue, InitialValue } from './initial-values';
export type { AsMonoid, WithInitialValue } from './initial-values';
export { Monad } from './monad';
export { Monoid } from './monoid';
export type { Operator, Push } from './operator-types';
export { add, and, max, min, mul, or, push } from './operators';
