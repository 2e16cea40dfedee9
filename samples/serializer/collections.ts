// Neither the serializer nor Immutable.js knows of the other, and no prototype is touched.
import { implement } from 'binary-traits';
import { List, Map, OrderedMap, OrderedSet, Set } from 'immutable';
import { Serializable } from './serializer';

export const COLLECTIONS = { List, Map, OrderedMap, Set, OrderedSet };

// Each of them iterates over just what its factory takes.
for (const [name, factory] of Object.entries<(parts: never) => unknown>(COLLECTIONS)) {
  implement(Serializable, factory, {
    tag: () => `Immutable.${name}`,
    pack: (collection) => collection,
    unpack: (_, parts) => factory(parts as never),
  });
}
