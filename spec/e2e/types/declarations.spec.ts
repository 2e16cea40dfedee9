import { declarationsOf } from '../../support/compile';

test('a module that exports traits, sides and trait functions is declared by public names', () => {
  const declarations = declarationsOf(`
    import * as t from 'binary-traits';
    @t.trait export abstract class Fly {
      @t.required static fly: (self: t.Self) => string;
      @t.provided static same(self: t.Self) { return self; }
    }
    export const { fly } = Fly;
    export const sides = [t.Can(Fly), t.Cannot(Fly), t.traitOf(Fly, Date)] as const;
    export const constants = [t.Any, t.Null, t.Undefined, t.PlainObject, t.Self] as const;
    export const patterns = [
      t.AllOf(Date, t.Can(Fly)), t.Rest(Number), t.ClassOf(t.Can(Fly)), t.ClassOf(t.Self),
    ] as const;
    export const guard = t.Can(Fly).on(0);
    export const tickle = t.traitfn<(animal: unknown) => string>('tickle').when([Fly], () => '');
    export const decorators = [
      t.trait(), t.required({ args: [t.Self] }), t.assign(Fly), t.implement(Fly), t.derive(Fly),
      t.field(), t.examples(() => [1]), tickle.when([t.Can(Fly)]),
    ] as const;
    export const flier = (value: Date) => (t.hasTrait(value, t.Can(Fly)) ? value : undefined);
  `);

  expect(declarations).toContain('tickle: t.TraitFn<(animal: unknown) => string>');
  expect(declarations).toContain('t.Side<typeof Fly, true>');
  // A name that the entry point lacks is reached by a path into the package, or spelt out.
  expect(declarations).not.toMatch(/import\(|'~|"~/);
});
