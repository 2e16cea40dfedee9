import { registryOf, traitfn } from 'binary-traits';
import { expectColdAndHot } from '../support/observe';

afterEach(() => registryOf(__filename).dispose());

test('a spy on a static method under @fn.when counts only while it is installed', () => {
  const name = traitfn('name');
  class Names {
    @name.when([Number]) static number() {
      return 'number';
    }
  }
  expectColdAndHot([() => name(1), 'number']);
  const spy = jest.spyOn(Names, 'number').mockReturnValue('spy');
  expect(name(1)).toBe('spy');
  spy.mockRestore();
  expect(name(1)).toBe('number');
});

test('a body with a property named call is still called', () => {
  const body = Object.assign(() => 'body', { call: () => 'property' });
  const fn = traitfn('fn').when([Number], body);
  expectColdAndHot([() => fn(1), 'body']);
});

test('methodFor reflects a method that is added later', () => {
  const [general, special] = [() => 1, () => 2];
  const fn = traitfn('fn').when([Object], general);
  expect(fn.methodFor(Date)).toBe(general);
  expect(fn.when([Date], special).methodFor(Date)).toBe(special);
});
