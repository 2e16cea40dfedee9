// Each module declares its own traits, so a bundle holds only those that it imports.
export { Eq } from './eq/eq';
export { Hash } from './hash/hash';
export { Ord } from './ord/ord';
export { Show } from './show/show';
export { Clone } from './clone/clone';
export { HashMap } from './collections/hash-map';
export { HashSet } from './collections/hash-set';
export { AsyncIterate, Callable, Contiguous, Indexable } from './base-traits';
export { Iterate, Primitive, SameType, Sized } from './base-traits';
