// The help lines of errors whose first line stays in a production bundle.
import type { Side } from '../../model/trait';
import type { Type } from '../../model/type';
import { commas } from '../../support/text';
import { ALGEBRA_HELP, STD_HELP } from '../../std/messages';
import { exampleOfDecorator, exampleOfOption } from './examples';

const SIMPLIFY = 'give shared parts a trait of their own';

const STANDARD_TRAITS = ', and import a standard trait such as Eq from binary-traits/std';

export const SETTLE_VARIANTS =
  'declare a variant whose record has the keys of both, and assign it a side';

export const PAST_LIMIT = {
  'levels of nested patterns, composites or super-traits':
    'flatten the nesting: AllOf, AnyOf and with take any number of parts',
  'parts in one pattern': SIMPLIFY,
  'arguments dispatched on': 'use Rest for a long tail',
  'prototypes in one chain': 'look for a proxy that invents them',
  'nested steps through traits, rules and contents': 'assign the trait directly',
  'steps to compare two signatures': SIMPLIFY,
  'combinations of examples for one law': 'offer fewer examples',
  'steps to search one function for ties': 'split the function',
};

export const CORE_HELP = {
  // For a value of the wrong kind.
  'import cycle': (otherwise: string | undefined, mayBeTrait: boolean) =>
    `if it is imported, look for an import cycle${mayBeTrait ? STANDARD_TRAITS : ''}; otherwise ${otherwise}`,
  pattern: () => 'pass a class, a trait, or a pattern such as Any, Null or Undefined',
  'array as pattern': () =>
    'write AnyOf(a, b) for a choice, Array for any array, or Of(Array, P) for its items',
  test: () =>
    'write Where((value) => true), or Where(Pattern, test); a Standard Schema is a test too',
  'test positions': (isSchema: boolean) => `write .on(${isSchema ? '0' : '0, 1'})`,
  trait: () => 'pass a class declared with @trait',
  type: () => 'pass a class, Null, Undefined or PlainObject',
  callable: () => 'pass what traitfn(name) returned, or a contract such as Fly.fly',
  contract: () =>
    'check the spelling of a contract such as Fly.fly, which needs @required or @provided',
  decorator: (name: string) => `write ${exampleOfDecorator(name)}`,
  options: (place: string, first: string) => `write ${place}({ ${first}: … })`,
  option: (name: string) => `write ${exampleOfOption(name)}`,
  body: (name: string) => `write ${name}(self) {…}`,
  base: () => 'write mixin(Base, Fly), or mixin(Object, Fly) for no base',
  reify: () => 'write reify(Trait, { name() {…} })',
  bodies: () => 'write { name(self) {…} }',
  method: (place: string) => `write ${place}([…], (value) => result)`,
  patterns: (place: string) => `write ${place}([Can(Fly)], body)`,
  positions: (side: Side) =>
    `write ${side}.on(${commas([...Array(side.definition.arity).keys()])})`,
  examplesFor: (type: Type) => `write examplesFor(${type}, () => […])`,
  contentsOf: (type: Type) => `write contentsOf(${type}, (box) => [box.value])`,
  registryOf: () => 'pass nothing, for the calling module',
  setCodeGeneration: () => 'pass true or false',
  setVerbose: () => 'write setVerbose(true, options)',
  vet: () => 'pass (type) => {…}',
  note: () => 'pass (example) => [{ field, message, help }]',
  resolve: () => 'pass one like Eq.equals',
  cache: () => 'pass { forget() {…} }',
  track: () => 'write derive.track(cache, () => …)',

  // For a question that cannot be answered.
  'no trait': (type: Type) => `add @trait to ${type}`,
  'circular rule': () => 'let a rule ask only about other traits',
  'failed rule': () => 'a rule is asked of every type, Null, Undefined and PlainObject included',
  'async test': (isSchema: boolean) =>
    'dispatch cannot wait: test for that in the method, or before the call' +
    (isSchema
      ? '. A schema may also answer so when its own code throws: parse the value to see'
      : ''),
  'disagreeing variants': () => SETTLE_VARIANTS,
  'async rule': () => 'return true or false',
  contents: (type: Type) => `write contentsOf(${type}, (container) => [container.value])`,
  stubs: (stubs: readonly string[]) => stubs[0] && `add ${[...new Set(stubs)].join('\n    and ')}`,
  limit: (what: keyof typeof PAST_LIMIT) => PAST_LIMIT[what],
};

// A minifier takes a spread for a side effect, and would keep the texts unless told otherwise.
export const HELP = /* @__PURE__ */ (() => ({ ...CORE_HELP, ...STD_HELP, ...ALGEBRA_HELP }))();

export type HelpTexts = typeof HELP;
