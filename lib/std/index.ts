import { installBaseTraits } from './base-traits';
import { installStandardTraits } from './install';

installStandardTraits();
installBaseTraits();

export { AsyncIterate, Callable, Contiguous, Indexable } from './base-traits';
export { Iterate, Primitive, SameType, Sized } from './base-traits';
export { HashMap } from './collections/hash-map';
export { HashSet } from './collections/hash-set';
export { Clone, Eq, Hash, Ord, Show } from './traits';
