import { implement } from 'binary-traits';
import { Serializable } from './serializer';

implement(Serializable, Array, {
  tag: () => 'Array',
  pack: (items) => items,
  unpack: (_, items) => items,
});

// For NaN and the infinities, which JSON lacks.
implement(Serializable, Number, {
  tag: () => 'Number',
  pack: (number) => [String(number)],
  unpack: (_, [name]) => Number(name),
});

implement(Serializable, BigInt, {
  tag: () => 'BigInt',
  pack: (integer) => [String(integer)],
  unpack: (_, [digits]) => BigInt(String(digits)),
});

implement(Serializable, Date, {
  tag: () => 'Date',
  pack: (date) => [date.toISOString()],
  unpack: (_, [time]) => new Date(String(time)),
});

implement(Serializable, Set, {
  tag: () => 'Set',
  pack: (members) => members,
  unpack: (_, members) => new Set(members),
});

implement(Serializable, Map, {
  tag: () => 'Map',
  pack: (entries) => entries,
  unpack: (_, entries) => new Map(entries as [unknown, unknown][]),
});
