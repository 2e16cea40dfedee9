// Which test tells whether two shapes touch depends on both of them.
import { ambiguities, assign, implement, Is, required, Self, trait, traitfn } from 'binary-traits';

interface Point {
  x: number;
  y: number;
}

@trait({ prefix: ['Is', 'Not'], purpose: 'Takes up room in the plane' })
abstract class Solid {
  /** How far a point is from the shape; 0 inside it. */
  @required static distance: (self: Self, point: Point) => number;
}

@assign(Is(Solid))
class Ball {
  constructor(
    readonly centre: Point,
    readonly radius: number,
  ) {}

  @implement(Solid) distance({ x, y }: Point): number {
    return Math.max(0, Math.hypot(x - this.centre.x, y - this.centre.y) - this.radius);
  }
}

@assign(Is(Solid))
class Crate {
  constructor(
    readonly low: Point,
    readonly high: Point,
  ) {}

  @implement(Solid) distance({ x, y }: Point): number {
    const { low, high } = this;
    return Math.hypot(Math.max(low.x - x, 0, x - high.x), Math.max(low.y - y, 0, y - high.y));
  }
}

const collide = traitfn<(a: object, b: object) => boolean>('collide');

// A ball can be tested against any solid, even one that is written later.
collide.when([Ball, Is(Solid)], (ball, solid) => Solid.distance(solid, ball.centre) <= ball.radius);
collide.when([Is(Solid), Ball], (solid, ball) => collide(ball, solid));
collide.when([Crate, Crate], (a, b) =>
  (['x', 'y'] as const).every((axis) => a.low[axis] <= b.high[axis] && b.low[axis] <= a.high[axis]),
);

// Two balls fit both of the first two methods. The checker says so before any two have met.
console.log(ambiguities(collide).join('\n'));

collide.when([Ball, Ball], (a, b) => a.distance(b.centre) <= b.radius);
console.log(`\nTies once it is settled: ${ambiguities(collide).length}\n`);

const scene = Object.entries({
  football: new Ball({ x: 0, y: 0 }, 2),
  marble: new Ball({ x: 0, y: 2.5 }, 1),
  chest: new Crate({ x: 1, y: -1 }, { x: 4, y: 1 }),
  shelf: new Crate({ x: 3, y: 0 }, { x: 6, y: 5 }),
});
for (const [index, [name, shape]] of scene.entries()) {
  for (const [otherName, other] of scene.slice(index + 1)) {
    if (collide(shape, other)) console.log(`The ${name} hits the ${otherName}.`);
  }
}
