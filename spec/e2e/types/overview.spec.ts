import { compilerSpecs } from '../../support/compile';

compilerSpecs().accepts(
  'traits, contracts and trait functions compile together with no annotation to spare',
  `
  declare class Rocket { burn(altitude: number): string; }

  @trait
  abstract class Fly {
    @required static fly: (self: Self, altitude: number) => string;
    @provided static liftoff(self: Self): string { return Fly.fly(self, 10); }
  }
  @trait abstract class Swim {}
  @trait({ with: [Can(Fly), Can(Swim)] }) abstract class FlySwim {}

  @assign(Can(Fly), Can(Swim))
  class Duck {
    @implement(Fly) fly(altitude: number) { return 'flapping at ' + altitude; }
  }

  implement(Fly, Rocket, { fly: (rocket, altitude) => rocket.burn(altitude) });

  const tickle = traitfn<(animal: unknown) => string>('tickle')
    .when([Can(FlySwim)], () => 'flies high and dives deep')
    .when([Can(Fly)], (animal) => Fly.liftoff(animal))
    .when([Any], () => 'stuck laughing');

  const { fly } = Fly;
  typeOf(tickle(new Duck())).is<string>();
  typeOf(fly(new Duck(), 10)).is<string>();`,
);
