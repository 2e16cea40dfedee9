import fc from 'fast-check';

// Random programs, as plain data that the model and the library each interpret.

export const CLASSES = ['A', 'B', 'C', 'D', 'E'];
export const PRIMITIVES = ['Number', 'String', 'Null', 'Undefined'];
export const TYPES = [...CLASSES, ...PRIMITIVES, 'PlainObject', 'Array', 'Function', 'Object'];
export const TRAITS = [0, 1, 2, 3];

const className = fc.constantFrom(...CLASSES);
const type = fc.oneof({ arbitrary: className, weight: 2 }, fc.constantFrom(...TYPES));
const trait = fc.constantFrom(...TRAITS);
const oftenTrue = fc.constantFrom(true, true, true, false);
const tagged = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const weighted = (weight, arbitrary) => ({ weight, arbitrary });

const side = tagged('side', { trait, positive: oftenTrue });
const atom = fc.oneof(
  weighted(4, tagged('type', { type })),
  weighted(5, side),
  tagged('HasMethod'),
);
const two = (item) => fc.tuple(item, item);
const junction = (item) =>
  fc.oneof(
    tagged('AllOf', { parts: two(item) }),
    tagged('AnyOf', { parts: two(item) }),
    tagged('Not', { inner: item }),
  );
const formula = fc.oneof(
  weighted(8, atom),
  weighted(2, tagged('Any')),
  weighted(3, junction(atom)),
  junction(fc.oneof(atom, junction(atom))),
);
const pattern = fc.oneof(
  weighted(10, formula),
  tagged('Of', { inner: formula }),
  tagged('ClassOf', { inner: formula }),
);

const disguise = fc.constantFrom('none', 'none', 'none', 'proxy', 'impostor', 'hostile');
const plainValue = fc.record({
  type: type.filter((name) => name !== 'Object'),
  disguise,
  impersonates: className,
});
const value = fc.oneof(
  weighted(8, plainValue),
  fc.record({ type: fc.constant('Array'), contents: fc.array(plainValue, { maxLength: 2 }) }),
  fc.record({ type: fc.constant('Function'), classOf: className }),
);

export const signatures = fc.oneof(
  weighted(5, fc.record({ params: fc.array(pattern, { minLength: 1, maxLength: 2 }) })),
  fc.record({ params: fc.array(pattern, { maxLength: 1 }), rest: formula }),
  fc.record({ params: two(formula), related: oftenTrue }),
);

const declaration = fc.oneof(
  weighted(5, tagged('assign', { type, trait, positive: oftenTrue })),
  weighted(7, tagged('method', { signature: signatures })),
  tagged('blanket', { trait, pattern: fc.oneof(side, junction(atom)) }),
  tagged('wrap', { trait, inner: formula }),
  tagged('implement', { type }),
  weighted(2, tagged('relate', { types: two(type), positive: oftenTrue })),
  tagged('serve', { type }),
);

const traitShape = (index) =>
  fc.oneof(
    weighted(2, tagged('plain')),
    tagged('rule', { types: fc.subarray(TYPES) }),
    index === 0 ? tagged('structural') : tagged('sub', { parent: fc.nat(index - 1) }),
    index < 2
      ? tagged('plain')
      : tagged('composite', {
          parts: fc
            .subarray(TRAITS.slice(0, index), { minLength: 2, maxLength: 2 })
            .chain((parts) =>
              fc.tuple(
                ...parts.map((n) => fc.record({ trait: fc.constant(n), positive: oftenTrue })),
              ),
            ),
        }),
  );

export const programs = fc.record({
  classes: fc.tuple(
    ...CLASSES.map((_, index) =>
      fc.record({
        parent: fc.constantFrom('Object', ...CLASSES.slice(0, index)),
        /** As an old-style subclass that never set `constructor`. */
        inheritsConstructor: fc.constantFrom(false, false, true),
        hasRun: fc.boolean(),
      }),
    ),
  ),
  traits: fc.tuple(...TRAITS.map(traitShape)),
  runIsProvided: fc.boolean(),
  /** Each round declares some more, and then asks the same questions again. */
  rounds: fc.array(fc.array(declaration, { minLength: 1, maxLength: 7 }), {
    minLength: 2,
    maxLength: 4,
  }),
  calls: fc.array(fc.array(value, { maxLength: 3 }), { minLength: 1, maxLength: 10 }),
});
