import { Can, describeTrait, implement, law, Not, purposeOf, required, Self } from 'binary-traits';
import { trait, traitTree } from 'binary-traits';
import { expectText, labelled } from '../../support/messages';
import { disposeAll } from '../../support/registry';

afterEach(disposeAll);

describe('the catalogue of traits', () => {
  function abilities() {
    abstract class Ability {}
    abstract class Movement extends Ability {}
    @trait({ purpose: 'Travels through the air' }) // <Fly>
    abstract class Fly extends Movement {
      @required static fly: (self: Self) => string;
      @law static lands(_self: Self) {
        return true;
      }
    }
    @trait
    abstract class Hover extends Fly {}
    @trait({ purpose: 'Makes music', prefix: ['Does', 'DoesNot'] })
    abstract class Sing extends Ability {}
    @trait({ with: [Fly, Not(Sing)] })
    abstract class Sneak {}
    return { Ability, Movement, Fly, Hover, Sing, Sneak };
  }

  test("purposeOf gives a trait's own purpose, by either side", () => {
    const { Fly, Hover, Sing } = abilities();
    expect([Fly, Not(Sing), Hover].map(purposeOf)).toEqual([
      'Travels through the air',
      'Makes music',
      undefined,
    ]);
  });

  test("traitTree nests a category's traits with their purposes", () => {
    expectText(
      traitTree(abilities().Ability),
      `
      - Ability
        - Movement
          - Fly: Travels through the air
            - Hover
        - Sing: Makes music
    `,
    );
  });

  test('traitTree lists every trait when it is given no category', () => {
    abilities();
    expect(traitTree().match(/^- \w+/gm)).toEqual(['- Ability', '- Sneak']);
  });

  test('describeTrait gives a declaration as data', () => {
    const { Movement, Fly, Hover, Sing, Sneak } = abilities();
    implement(Fly, Sing, { fly: () => 'on song' });
    expect(describeTrait(Fly)).toMatchObject({
      name: 'Fly',
      purpose: 'Travels through the air',
      category: Movement,
      arity: 1,
      prefix: ['Can', 'Cannot'],
      blankets: ['(Does(Sing))'],
      contracts: [{ kind: 'required', signature: 'fly(🔹)' }],
      laws: [{ kind: 'law', signature: 'lands(🔹)' }],
    });
    expect(labelled(describeTrait(Fly).location)).toBe('<Fly>');
    expect(describeTrait(Hover).supers).toEqual([{ side: Can(Fly), text: 'Can(Fly)' }]);
    expect(describeTrait(Sneak).parts.map(({ text }) => text)).toEqual([
      'Can(Fly)',
      'DoesNot(Sing)',
    ]);
  });
});
