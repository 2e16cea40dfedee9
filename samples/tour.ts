// `npm start` runs this. Each step says what it does, and verbose mode shows the result.
import { Any, assign, Can, check, implement, required, type Self } from 'binary-traits';
import { setVerbose, trait, traitfn } from 'binary-traits';

function explain(text: string): void {
  console.log(`\n${text}`);
}

function verbosely<T>(step: () => T): T {
  setVerbose(true, { write: (block) => console.log(block.trimEnd()) });
  const result = step();
  setVerbose(false);
  return result;
}

@trait
abstract class Fly {
  @required static fly: (self: Self) => string;
}

@trait
abstract class Swim {}

@trait({ with: [Fly, Swim] })
abstract class Amphibious {}

console.log('A tour of binary-traits. Its source is samples/tour.ts.');

explain('1. @assign gives Duck two traits. Amphibious is made of both, so Duck has that one too:');
const Duck = verbosely(() => {
  @assign(Can(Fly), Can(Swim))
  class Duck {
    fly(): string {
      return 'flaps its wings';
    }
  }
  return Duck;
});

explain('2. A type that you do not own can have a trait too. Its prototype is not changed:');
verbosely(() => implement(Fly, Date, { fly: () => 'time flies' }));

const travel = traitfn<(thing: unknown) => string>('travel')
  .when([Amphibious], () => 'goes by air or by water')
  .when([Fly], (thing) => Fly.fly(thing))
  .when([Any], () => 'stays where it is');

explain(
  '3. travel has three methods. The table shows the most specific one for each type.\n' +
    '   The code below it is what runs a call, with a branch for each type that was passed:',
);
verbosely(() => travel(new Duck()));

explain('4. Each argument reaches its own method:');
console.log('travel(new Duck()):', travel(new Duck()));
console.log('travel(new Date()):', travel(new Date()));
console.log('travel(42):        ', travel(42));

@assign(Can(Fly))
class Kiwi {}

explain('5. Kiwi claims Fly, but has no fly method. In CI, npx binary-traits check finds that:');
console.log(`${check(Kiwi)}`);

explain('Next: docs/tutorial.md builds a small program in ten minutes.');
