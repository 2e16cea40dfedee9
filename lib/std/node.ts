// The CommonJS entry point. A shared class would be exported by a getter, which Jest cannot mock.
import * as std from './index';

export * from './index';
export const { Eq, Hash, Ord, Show, Clone, HashMap, HashSet } = std;
export const { AsyncIterate, Callable, Contiguous, Indexable } = std;
export const { Iterate, Primitive, SameType, Sized } = std;
