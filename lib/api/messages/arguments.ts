// The help lines for a value of the wrong kind. The first lines of those errors stay in production.
import { keyOf, PLAIN_OBJECT, typeOfKey, type Type } from '../../model/type';
import { isModule, isObject } from '../../support/reflection';
import { exampleOfDecorator, exampleOfOption } from './examples';

const STANDARD_TRAITS = ', and import a standard trait such as Eq from binary-traits/std';

function isRecord(value: unknown): boolean {
  const isPlain = isObject(value) && typeOfKey(keyOf(value)) === PLAIN_OBJECT;
  return isPlain && !isModule(value) && !('~standard' in value) && Object.keys(value).length > 0;
}

export const ARGUMENT_HELP = {
  'import cycle': (otherwise: string | undefined, mayBeTrait: boolean) =>
    `if it is imported, look for an import cycle${mayBeTrait ? STANDARD_TRAITS : ''}; otherwise ${otherwise}`,
  pattern: () => 'pass a class, a trait, or a pattern such as Any, Null or Undefined',
  'array as pattern': () =>
    'write AnyOf(a, b) for a choice, Array for any array, or Of(Array, P) for its items',
  test: () =>
    'write Where((value) => true), or Where(Pattern, test); a Standard Schema is a test too',
  'test positions': (isSchema: boolean) => `write .on(${isSchema ? '0' : '0, 1'})`,
  trait: () => 'pass a class declared with @trait',
  type: (given?: unknown) =>
    isRecord(given)
      ? "a record is no type: name it with variant('Circle', { kind: 'circle' }), and pass that"
      : 'pass a class, Null, Undefined or PlainObject',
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

  'async test': (isSchema: boolean) =>
    'dispatch cannot wait: test for that in the method, or before the call' +
    (isSchema
      ? '. A schema may also answer so when its own code throws: parse the value to see'
      : ''),
};
