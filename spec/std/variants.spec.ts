import { assignTo, derive, implement, No, variant } from 'binary-traits';
import { Clone, Eq, Hash, HashSet, Ord, Show } from 'binary-traits/std';
import { expectColdAndHot } from '../support/observe';

@derive(Eq, Hash, Show, Clone)
class Holder {
  constructor(public held) {}
}

const email = (address) => ({ kind: 'email', address });
const nested = (held) => [{ list: new Map([[1, new Holder(held)]]) }];

// The walks have made their code for plain objects before any variant is known.
for (let round = 0; round < 100; round++)
  Eq.equals(nested(email('a')), Clone.clone(nested(email('a'))));

const Email = variant('Email', { kind: 'email' });
implement(Eq, Email, { equals: (a, b) => a.address.toLowerCase() === b.address?.toLowerCase() });
implement(Show, Email, { show: ({ address }) => `<${address}>` });
implement(Clone, Email, { clone: (self) => self });
assignTo(variant('Secret', { kind: 'secret' }), No(Show));

test("Eq, Show and Clone use a variant's implementation at any depth, and only for that variant", () => {
  const [ada, note] = [email('Ada'), { kind: 'note', address: 'Ada' }];
  const copied = (held) => Clone.clone(nested(held))[0].list.get(1).held === held;
  expectColdAndHot(
    [() => Eq.equals(nested(ada), nested(email('ADA'))), true],
    [() => Eq.equals(nested(note), nested({ ...note, address: 'ADA' })), false],
    [() => [Eq.equals([ada], [note]), Eq.equals([note], [ada])], [false, false]],
    [
      () => Show.show([new Holder(ada), note, { kind: 'secret', key: 1 }]),
      '[Holder { held: <Ada> }, { kind: "note", address: "Ada" }, {…}]',
    ],
    [() => [copied(ada), copied(note)], [true, false]],
  );
});

test('nested variants that are equal hash alike, though only Eq was written for them', () => {
  const [lower, upper] = [email('ada'), email('ADA')];
  expectColdAndHot(
    [() => Hash.hash(nested(lower)) === Hash.hash(nested(upper)), true],
    [() => new HashSet([[lower], [upper], [{ kind: 'note' }]]).size, 2],
    [() => Hash.hash(lower), 'conflict'],
    [() => Eq.equals(new Set([lower, email('b')]), new Set([email('B'), upper])), true],
  );
});

test('a variant can have an order, which plain objects have not', () => {
  const Version = variant('Version', { kind: 'version' });
  implement(Ord, Version, { compare: (a, b) => Math.sign(a.n - b.n) });
  const version = (n) => ({ kind: 'version', n });
  expectColdAndHot(
    [() => Ord.compare([version(1)], [version(2)]), -1],
    [() => Ord.compare({ n: 1 }, { n: 2 }), 'missing-trait'],
  );
});
