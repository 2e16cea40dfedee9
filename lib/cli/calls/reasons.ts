/** This form emits nothing, and passes `noUnusedLocals`. */
export const A_BRAND = 'a private member (declare private brand: never)';

/** Why a call is unproved, and what would let it be proved. */
export const REASONS = {
  untyped: [
    'the type of a value that it dispatches on says too little, as any and unknown do',
    'give the value a narrower type, test it first, or add a method for Any',
  ],
  trait: [
    'it is given a value whose type is a trait, and nothing shows which traits the value has',
    'test it with hasTrait first',
  ],
  interface: [
    'it is given an interface, which any object can have, plain or not',
    'use a union of classes or a type alias in its place, or add a method for Any',
  ],
  'unknown class': [
    'it may be given an instance of a class that the check did not see',
    'declare the class at the top of a module that the check loads, or add a method for Any',
  ],
  lookalike: [
    'it fails for a class that merely has the same members as the one that it is given',
    `give that class ${A_BRAND}, so that the compiler accepts only it and its subclasses`,
  ],
  copy: [
    'it may be given a plain copy of an instance, as structuredClone and Object.assign({}, …) make',
    'copy the instance with Clone.clone, or with its constructor',
  ],
  request: [
    'it may be given a plain object from a request, which only has the type of a class',
    'test it with instanceof first, and have a pipe or your own code make the instance',
  ],
  narrowed: [
    'it may be given a wider value, through a method that takes less than the one that it implements',
    'give that method the wider parameter, and test it there',
  ],
  test: [
    'the method depends on a Where test, or on a class that answers instanceof itself',
    'add a method for the values that fail the test, and prefer one of any two that a value can match',
  ],
  contents: [
    'the method depends on the contents of a container',
    'add a method for the container, whatever it holds',
  ],
  guard: [
    'it fails for some values, which the code before it may rule out',
    'test the argument itself, with hasTrait, instanceof, typeof or ===',
  ],
  stale: [
    'its argument can change between the test and the call',
    'copy the value to a constant, and test and pass that',
  ],
  linked: [
    'it fails for some combinations of values that may never occur together',
    'narrow their common source first, or pass it whole',
  ],
  'no entry': [
    'no entry reaches it, and it needs a declaration that its own imports do not have',
    'if its module starts a program, add that to the entries',
  ],
  spread: ['it has a spread argument', 'pass the arguments one by one'],
  callee: [
    'the check cannot tell which function is called',
    'call it through the constant or the static member that it was declared as',
  ],
  value: [
    'it is passed as a value, and what it will be given is not known',
    'wrap it in an arrow function whose parameters have types',
  ],
  markup: ["it is used in a component's markup", 'make the call in the script block'],
  'too many': ['its arguments have too many combinations', 'give them narrower types'],
  threw: ['a rule threw, or a limit was reached, while it was tried', 'see that no rule throws'],
} satisfies Record<string, readonly [cause: string, help: string]>;

export type Reason = keyof typeof REASONS;
