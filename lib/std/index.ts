import { installBaseTraits } from './base-traits';
import { installStandardTraits } from './install';

installStandardTraits();
installBaseTraits();

export { AsyncIterate, Callable, Contiguous, Indexable } from './base-traits';
export { Iterate, Primitive, SameType, Sized } from './base-traits';
export { HashMap } from './hash-map';
export { HashSet } from './hash-set';
export { Clone, Eq, Hash, Ord, Show } from './traits';
