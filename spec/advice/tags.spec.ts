// What the error of a failed call shows of a value, and what it costs to make.
import { Any, AnyOf, assignTo, registryOf, traitfn, variant } from 'binary-traits';
import { errorOf } from '../support/messages';
import { addMethodElsewhere, disposeNewTraits, many, newTrait } from '../support/traits';

const methodsOn = (...patterns) =>
  patterns.reduce((fn, pattern) => fn.when([pattern], () => 0), traitfn('f'));

/** The message, the stack and every field. */
function allOf(call) {
  const error = errorOf(call);
  return JSON.stringify(Object.getOwnPropertyNames(error).map((key) => error[key]));
}

afterEach(() => registryOf(__filename).dispose());

test.each([
  ['one literal', [{ password: '' }], { password: 'hunter2' }],
  ['one that is not empty', [{ token: 'test' }, { token: '' }], { token: 'hunter2' }],
  ['a list in one method', [{ password: AnyOf('abc', '123') }], { password: 'hunter2' }],
  ['literals of another type', [{ auth: true }, { auth: false }], { auth: 'hunter2' }],
  ['a nested key', [{ user: { code: '0000' } }], { user: { code: 'hunter2' } }],
  ['the argument itself', [''], 'hunter2'],
  ['a key beside a tag', [{ pin: '', type: 'a' }], { pin: 'hunter2', type: 'a' }],
  ['a tie', [{ pin: 'x', a: 1 }, { a: 1 }, { b: 1 }], { pin: 'hunter2', a: 1, b: 1 }],
])('a value that is compared with %s is not shown', (_, patterns, value) => {
  expect(allOf(() => methodsOn(...patterns)(value))).not.toContain('hunter2');
});

test('nor is it for a contract on variants', () => {
  const Signed = newTrait({}, 'sign');
  assignTo(variant('Guest', { secret: '' }), Signed);
  expect(allOf(() => Signed.sign({ secret: 'hunter2' }))).not.toContain('hunter2');
});

test.each([
  [[{ password: '', type: 'login' }], { type: 'login', password: 'x' }, '{ type: "login" }'],
  [[{ __typename: 'User' }], { __typename: 'Post' }, '{ __typename: "Post" }'],
  [[{ op: 'add' }, { op: 'cut' }], { op: 'mix' }, '{ op: "mix" }'],
])('a usual key is shown, and so is one with two literals: %j', (patterns, value, shown) => {
  expect(errorOf(() => methodsOn(...patterns)(value)).help).toBe(`add f.when([${shown}], …)`);
});

test('the tag of a withdrawn method is neither read nor suggested', () => {
  const fn = methodsOn({ type: 'first' });
  const elsewhere = (pattern) => addMethodElsewhere(fn, pattern);
  elsewhere({ type: 'shipped' });
  many(5, (n) => elsewhere({ stage: n }));
  fn.when([{ type: 'last' }], () => 0);
  disposeNewTraits();
  const stage = jest.fn();
  const value = Object.defineProperty({ type: 'shiped' }, 'stage', { get: stage });
  expect(errorOf(() => fn(value)).message).not.toContain('shipped');
  expect(stage).not.toHaveBeenCalled();
});

describe('among many tags', () => {
  class Session {}
  const tags = many(400, (n) => `order.${(n * 7919).toString(36)}.event`);

  test.each([[[]], [[Session]]])('calls, repeats and near tags are all found', (more) => {
    const fn = traitfn('f');
    for (const type of tags) fn.when([{ type }, ...more], () => type);
    const session = new Session();
    expect(tags.map((type) => fn({ type }, session))).toEqual(tags);
    expect(errorOf(() => fn.when([{ type: tags[9] }, ...more], () => 0)).code).toBe('conflict');
    for (const type of [tags[250].slice(0, -1), `x${tags[250].slice(1)}`])
      expect(errorOf(() => fn({ type }, session)).message).toContain(`is "${tags[250]}"`);
  });

  test('a literal that no call has had is not taken for any other string', () => {
    const fn = methodsOn(Any);
    for (const type of tags) fn.when([type], () => type);
    expect(many(200, () => fn('other'))).toEqual(many(200, () => 0));
    expect(tags.map((type) => fn(type))).toEqual(tags);
  });

  test('the method on the tag leads the candidates, wherever it stands', () => {
    const fn = traitfn('f');
    for (const type of tags) fn.when([{ type }, Session], () => 0);
    expect(errorOf(() => fn({ type: tags[300] }, 1)).candidates[0]).toContain(tags[300]);
  });
});
