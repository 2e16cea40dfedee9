import { assign, Can, implement, provided, required, Self, trait } from 'binary-traits';

/** Declares a fresh set of the traits and classes that most specs of the core start from. */
export function birds() {
  @trait() // <Fly>
  abstract class Fly {
    @required({ args: [Self, Number], returns: String }) // <fly>
    static fly: (self: Self, altitude: number) => string;

    @provided() // <liftoff>
    static liftoff(self: Self): string {
      return Fly.fly(self, 10);
    }
  }

  @trait() // <Swim>
  abstract class Swim {}

  @trait({ with: [Can(Fly), Can(Swim)] }) // <FlySwim>
  abstract class FlySwim {}

  @assign(Can(Fly), Can(Swim)) // <Duck>
  class Duck {
    @implement(Fly) // <Duck fly>
    fly(altitude: number): string {
      return `flapping at ${altitude} m`;
    }
  }

  class Dog {}

  return { Fly, Swim, FlySwim, Duck, Dog };
}

export type Birds = ReturnType<typeof birds>;
