import { runInThisContext } from 'node:vm';
import * as api from 'binary-traits';

/** Runs plain JavaScript, which no compiler has touched, with the package's exports in scope. */
function run(body: string): unknown {
  const names = Object.keys(api).filter((name) => name !== 'implements');
  return runInThisContext(`'use strict'; ({ ${names} }) => {${body}}`)(api);
}

const FLY = `
  class Fly { static liftoff(self) { return Fly.fly(self, 10); } }
  trait(Fly);
  required({ args: [Self, Number] })(Fly, 'fly');
  provided(Fly, 'liftoff');
`;

describe('in plain JavaScript', () => {
  test('a class decorator is called on the class, and returns it', () => {
    const found = run(`
      const Wet = trait({ prefix: ['Is', 'Not'] })(class Wet {});
      const Fish = assign(Is(Wet))(class Fish {});
      return [Fish.name, String(traitOf(Wet, Fish))];
    `);
    expect(found).toEqual(['Fish', 'Is(Wet)']);
  });

  test('members may be declared before or after their trait', () => {
    const found = run(`
      class Pair {}
      required(Pair, 'first');
      trait(Pair);
      required(Pair, 'second');
      implement(Pair, Array, { first: (list) => list[0], second: (list) => list[1] });
      return [Pair.first([1, 2]), Pair.second([1, 2])];
    `);
    expect(found).toEqual([1, 2]);
  });

  test.each(['Bat', 'Bat.prototype'])('implement is called on %s and a key', (owner) => {
    const found = run(`${FLY}
      class Bat { flutter(altitude) { return 'at ' + altitude; } }
      implement(Fly.fly)(${owner}, 'flutter');
      assignTo(Bat, Fly);
      return [Fly.liftoff(new Bat()), check(Bat).ok];
    `);
    expect(found).toEqual(['at 10', true]);
  });

  test("implement takes an arrow field's key, and refuses a misspelt method's", () => {
    const program = (key: string) => `${FLY}
      class Bat { flutter() {} glide = () => 'gliding'; }
      implement(Fly.fly)(Bat, '${key}');
      assignTo(Bat, Fly);
      return Fly.liftoff(new Bat());
    `;
    expect(run(program('glide'))).toBe('gliding');
    expect(() => run(program('fluter'))).toThrow(
      'the class has no method fluter\n  help: did you mean flutter?',
    );
  });

  test('a constructor function serves as a class, even with a replaced prototype', () => {
    const found = run(`${FLY}
      function Bird() {}
      Bird.prototype.fly = function () { return 'old style'; };
      function Kiwi() {}
      Kiwi.prototype = Object.create(Bird.prototype);
      assignTo(Bird, Can(Fly));
      assignTo(Kiwi, Cannot(Fly));
      return [Fly.liftoff(new Bird()), hasTrait(new Kiwi(), Fly), check(Kiwi).name];
    `);
    expect(found).toEqual(['old style', false, 'Kiwi']);
  });

  test('laws and examples are declared by calls', () => {
    const found = run(`
      class Small { static belowTen(a) { return a.size < 10; } }
      trait(Small);
      law(Small, 'belowTen');
      class Box { constructor(size) { this.size = size; } }
      assign(Small)(Box);
      examples(() => [new Box(1), new Box(12)])(Box);
      return check(Box).misses.map((miss) => miss.detail);
    `);
    expect(found).toEqual(['belowTen(Box { size: 12 }) returned false']);
  });

  test('when without a body is called on a class and a key', () => {
    const found = run(`
      const twice = traitfn('twice');
      class Methods { static number(n) { return 2 * n; } }
      twice.when([Number])(Methods, 'number');
      return twice(4);
    `);
    expect(found).toBe(8);
  });
});
