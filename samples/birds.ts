import { Any, assign, Can, checkAll, implement, provided, required } from 'binary-traits';
import { Self, setVerbose, trait, traitfn } from 'binary-traits';

setVerbose(true);

@trait({ purpose: 'Travels through the air' })
abstract class Fly {
  @required({ args: [Self, Number], returns: String })
  static fly: (self: Self, altitude: number) => string;

  @provided static liftoff(self: Self): string {
    return Fly.fly(self, 10);
  }
}

@trait
abstract class Swim {}

@trait({ with: [Can(Fly), Can(Swim)] })
abstract class FlySwim {}

@assign(Can(Fly), Can(Swim))
class Duck {
  @implement(Fly) fly(altitude: number): string {
    return `flapping at ${altitude} m`;
  }
}

// Think of this class as another package's: its prototype is left alone.
class Rocket {
  burn(altitude: number): string {
    return `burning up to ${altitude} m`;
  }
}
implement(Fly, Rocket, { fly: (rocket, altitude) => rocket.burn(altitude) });

const tickle = traitfn<(animal: unknown) => string>('tickle')
  .when([Can(FlySwim)], () => 'flies high and dives deep')
  .when([Can(Fly)], (animal) => Fly.liftoff(animal))
  .when([Any], () => 'stuck laughing');

console.log(tickle(new Duck()));
setVerbose(false);
console.log(tickle(new Rocket()));
console.log(tickle('a stone'));

console.log(`\n${checkAll()}`);
