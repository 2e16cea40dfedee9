import {
  assign,
  assignTo,
  Can,
  Cannot,
  implement,
  registryOf,
  required,
  trait,
  traitOf,
} from 'binary-traits';

afterEach(() => registryOf(__filename).dispose());

test("copying a class's metadata to a subclass does not share its declarations", () => {
  @trait
  abstract class Fly {}
  @assign(Fly)
  class Bird {}
  class Kiwi extends Bird {}
  const keys = Reflect.getOwnMetadataKeys(Bird);
  for (const key of keys) Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, Bird), Kiwi);
  assignTo(Kiwi, Cannot(Fly));
  expect(keys).toContain('binary-traits:declarations');
  expect([traitOf(Fly, Bird), traitOf(Fly, Kiwi)]).toEqual([Can(Fly), Cannot(Fly)]);
});

test('a class decorator that wraps the constructor keeps the methods under @implement', () => {
  const wrap = (Class) => Object.assign(function Wrapper() {}, { prototype: Class.prototype });
  @trait
  abstract class Fly {
    @required static fly;
  }
  @assign(Fly)
  @wrap
  class Duck {
    @implement(Fly.fly) soar() {
      return 'up';
    }
  }
  expect(Fly.fly(new Duck())).toBe('up');
});
