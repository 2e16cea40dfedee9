import { assignTo, Can, Cannot, implement, law, Self, setVerbose, trait } from 'binary-traits';
import { traitfn } from 'binary-traits';
import { birds } from '../../support/birds';
import { expectText, errorOf } from '../../support/messages';
import { disposeAll } from '../../support/registry';

declare const SPEC_MODE: string;

// FORCE_COLOR colours even a writer of one's own.
beforeAll(() => void delete process.env.FORCE_COLOR);
afterEach(disposeAll);

/** The blocks that verbose mode prints while `action` runs. */
function blocksOf(action: () => unknown): string[] {
  const blocks: string[] = [];
  setVerbose(true, { write: (text) => void blocks.push(text) });
  try {
    action();
  } finally {
    setVerbose(false);
  }
  return blocks;
}

function expectOutput(action: () => unknown, text: string): void {
  expectText(blocksOf(action).join('').trimEnd(), text);
}

test('a trait shows its default side', () => {
  expectOutput(
    () => trait(class Swim {}),
    `
    ┌ Info: Generated code
    │   code =
    │    isTrait(Swim) = true
    │    traitOf(Swim, Any) = Cannot(Swim)
    └ @ <line>
  `,
  );
});

test('an assignment shows the composites that it completes', () => {
  const { Fly, Swim } = birds();
  expectOutput(
    () => assignTo(class Duck {}, Can(Fly), Can(Swim)),
    `
    ┌ Info: Generated code
    │   code =
    │    traitOf(Fly, Duck) = Can(Fly)
    │    traitOf(Swim, Duck) = Can(Swim)
    │    traitOf(FlySwim, Duck) = Can(FlySwim)   // Can(Fly) && Can(Swim)
    └ @ <line>
  `,
  );
});

test('decorators print the same in both dialects', () => {
  expectOutput(
    birds,
    `
    ┌ Info: Generated code
    │   code =
    │    isTrait(Fly) = true
    │    traitOf(Fly, Any) = Cannot(Fly)
    │    Fly.fly(🔹, Number): String = required of Can(Fly)
    │    Fly.liftoff(🔹) = provided of Can(Fly)
    └ @ <Fly>
    ┌ Info: Generated code
    │   code =
    │    isTrait(Swim) = true
    │    traitOf(Swim, Any) = Cannot(Swim)
    └ @ <Swim>
    ┌ Info: Generated code
    │   code =
    │    isTrait(FlySwim) = true
    │    traitOf(FlySwim, Any) = Can(FlySwim) if Can(Fly) && Can(Swim)
    └ @ <FlySwim>
    ┌ Info: Generated code
    │   code =
    │    Fly.fly(Duck) = Duck.prototype.fly
    └ @ <Duck fly>
    ┌ Info: Generated code
    │   code =
    │    traitOf(Fly, Duck) = Can(Fly)
    │    traitOf(Swim, Duck) = Can(Swim)
    │    traitOf(FlySwim, Duck) = Can(FlySwim)   // Can(Fly) && Can(Swim)
    └ @ <Duck>
    `,
  );
});

test('a sub-trait shows what it needs, and its laws', () => {
  const { Swim } = birds();
  expectOutput(
    () => {
      @trait
      abstract class Dive extends Swim {
        @law static surfaces(_self: Self) {
          return true;
        }
      }
    },
    `
    ┌ Info: Generated code
    │   code =
    │    isTrait(Dive) = true
    │    traitOf(Dive, Any) = Cannot(Dive)
    │    Can(Dive) only if Can(Swim)
    │    Dive.surfaces = law of Can(Dive)
    └ @ <line>
    `,
  );
});

test('implementations and methods show their source', () => {
  const { Fly, Swim } = birds();
  expectOutput(
    () => {
      implement(Fly, Swim, { fly: () => 'leaps' });
      traitfn('tickle').when([Fly, Number], () => 'giggles');
    },
    `
    ┌ Info: Generated code
    │   code =
    │    traitOf(Fly, Can(Swim)) = Can(Fly)
    │    Fly.fly(Can(Swim)) = () => 'leaps'
    └ @ <line>
    ┌ Info: Generated code
    │   code =
    │    tickle = traitfn()
    └ @ <line>
    ┌ Info: Generated code
    │   code =
    │    tickle(Can(Fly), Number) = () => 'giggles'
    └ @ <line>
    `,
  );
});

test('a function shows its table and its dispatcher once, even if it was called before', () => {
  const half = traitfn('half').when([Number], (n) => n / 2);
  half(1);
  const [table, ...code] = blocksOf(() => [half(2), half(4)]);
  expectText(
    table.trimEnd(),
    `
    ┌ Info: Dispatch table
    │   half
    │    argument 1   method
    │    Number       (Number)    <line>
    │    otherwise    no-method
    └ @ <line>
    `,
  );
  const title = expect.stringMatching(/^┌ Info: Generated code\n.*\/\/ half\n/s);
  expect(code).toEqual(SPEC_MODE === 'no-codegen' ? [] : [title]);
});

test('a rejected or repeated declaration prints nothing', () => {
  const { Swim, Dog } = birds();
  assignTo(Dog, Swim);
  expect(blocksOf(() => assignTo(Dog, Swim))).toEqual([]);
  expect(blocksOf(() => errorOf(() => assignTo(Dog, Cannot(Swim))))).toEqual([]);
});

test('nothing prints once it is switched off', () => {
  const blocks = blocksOf(() => {});
  const { Fly, Duck } = birds();
  Fly.liftoff(new Duck());
  expect(blocks).toEqual([]);
});

test('a name cannot start a line or steer the terminal', () => {
  const [block] = blocksOf(() => traitfn('a\n\u001b[2Jb'));
  expect(block).toContain('│    a\\u000a\\u001b[2Jb = traitfn()\n');
});

test('a writer may itself call trait functions', () => {
  const lines: unknown[] = [];
  const format = traitfn('format').when([String], (text) => text.split('\n')[2]);
  setVerbose(true, { write: (text) => void lines.push(format(text)) });
  trait(class Swim {});
  setVerbose(false);
  expect(lines).toEqual(['│    isTrait(Swim) = true']);
});
