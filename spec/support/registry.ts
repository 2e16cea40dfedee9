import { checkAll, registries, signaturesOf, traitsOf } from 'binary-traits';
import { birds, type Birds } from './birds';
import { expectText, errorOf } from './messages';

/** Withdraws every declaration, so that a spec of global reports sees only its own. */
export function disposeAll(): void {
  for (const registry of registries()) registry.dispose();
}

function everythingDeclared(): unknown {
  return {
    report: String(checkAll()),
    traits: registries().flatMap(({ traits }) => traits.map(({ name }) => name)),
    sides: registries().flatMap(({ types }) => types.map((type) => String(traitsOf(type)))),
    methods: registries().flatMap(({ functions }) => functions.map((fn) => signaturesOf(fn))),
  };
}

/** The declaration fails with exactly this text, and changes nothing. */
export function expectRejection(declaration: () => unknown, text: string): void {
  const before = everythingDeclared();
  expectText(errorOf(declaration), text);
  expect(everythingDeclared()).toEqual(before);
}

/** A spec that the misuse, made among fresh birds, is rejected. */
export function rejects(title: string, misuse: (birds: Birds) => unknown, text: string): void {
  test(`${title} is rejected`, () => {
    const declared = birds();
    expectRejection(() => misuse(declared), text);
  });
}
