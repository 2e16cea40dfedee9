import { compilerSpecs } from '../support/compile';

const { accepts, rejects } = compilerSpecs(`
import { Clone, Eq, Hash, HashMap, HashSet, Ord, Show } from 'binary-traits/std';
import { Contiguous, Indexable, Iterate, Sized } from 'binary-traits/std';
@derive(Eq, Hash, Ord, Show, Clone)
class Point { x = 0; }
declare const anything: unknown;
`);

accepts(
  'the standard functions keep their arguments’ types',
  `typeOf(Clone.clone([new Point()])).is<Point[]>();
   typeOf([new Point()].sort(Ord.compare)).is<Point[]>();
   typeOf(Eq.equals(1, 'a')).is<boolean>();`,
);

rejects('values of two types cannot be ordered', `Ord.compare(new Point(), 'a');`, /Point/);

accepts(
  'the hashed collections stand in for Map and Set',
  `const map: Map<Point, number> = new HashMap([[new Point(), 1]]);
   const set: ReadonlySet<Point> = new HashSet([new Point()]);`,
);

accepts(
  'every trait can be written by hand',
  `@assign(Hash, Ord, Show, Clone, Sized)
   class Name {
     text = '';
     @implement(Eq) equals(other: unknown): boolean { return other instanceof Name; }
     hash(): number { return Hash.hash(this.text); }
     @implement(Ord) compare(other: Name): number { return Ord.compare(this.text, other.text); }
     show(): string { return this.text; }
     @implement(Clone) clone(): Name { return new Name(); }
     size(): number { return 0; }
   }`,
);

rejects(
  'a hand-written equals must be ready for any value',
  `@assign(Eq) class Name { text = ''; equals(other: Name): boolean { return true; } }`,
  /equals/,
);

accepts(
  'the option construct may name the class being declared',
  `@derive(Clone, { construct: (original: Money) => new Money(original.cents) })
   class Money { constructor(readonly cents: number) {} }`,
);

accepts(
  'base traits narrow to their shapes',
  `if (hasTrait(anything, Iterate)) [...anything];
   if (hasTrait(anything, Indexable)) anything[anything.length - 1];
   if (hasTrait(anything, Contiguous)) typeOf(anything.byteLength).is<number>();`,
);
