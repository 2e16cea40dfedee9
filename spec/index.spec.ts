import * as api from 'binary-traits';

test('the core exports these names and no others', () => {
  const names = `
    trait required provided law assign assignTo implement implements examples examplesFor
    contentsOf derive field fieldsOf traitfn mixin reify
    Positive Can Has Is Negative Cannot No IsNot Not
    Any AllOf AnyOf ClassOf Of Rest HasMethod Null Undefined PlainObject Self End Where variant
    hasTrait traitOf isTrait traitsOf contractsOf hasMethod
    check checkAsync checkAll checkAllAsync assertConforms ambiguities predictCall
    registries registryOf retainDeclarations
    setVerbose setCodeGeneration dispatchTable generatedCode explain
    signaturesOf purposeOf traitTree describeTrait TraitError
  `;
  expect(Object.keys(api).sort()).toEqual(names.trim().split(/\s+/).sort());
});

test.each(['binary-traits', 'binary-traits/std', 'binary-traits/algebra'])(
  'every export of %s is a plain property, which Jest can mock',
  (entry) => {
    const exported = jest.requireActual(entry);
    const isFixed = (name) => !Object.getOwnPropertyDescriptor(exported, name).writable;
    expect(Object.keys(exported).filter(isFixed)).toEqual([]);
  },
);

test.each([
  ['binary-traits/vite', ['default', 'traits']],
  ['binary-traits/next', ['withTraits']],
])('%s exports these names and no others', (entry, names) => {
  expect(Object.keys(jest.requireActual(entry)).sort()).toEqual(names);
});
