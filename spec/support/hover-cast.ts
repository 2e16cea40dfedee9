/** The names that an example in hover text may use without declaring them. */
export const CAST = `
@trait abstract class Fly {
  @required static fly: (self: Self, altitude: number) => string;
  @provided static liftoff(self: Self): string { return Fly.fly(self, 10); }
}
@trait abstract class Swim {}
@trait({ arity: 2 }) abstract class Chase {}
@trait abstract class Area { @required static area: (self: Self) => number; }
@trait abstract class Repo<T> {
  abstract all(): T[];
  first(): T | undefined { return this.all()[0]; }
}

class Bird {}
@assign(Fly, Swim) class Duck extends Bird {
  fly(altitude: number) { return 'flapping at ' + altitude; }
}
@assign(Cannot(Fly), Swim) class Penguin extends Bird {}
class Dog { bark() { return 'woof'; } }
class Rocket { burn(altitude: number) { return 'burning to ' + altitude; } }
class Service {}
class Store {}
class Box<T> { constructor(readonly value: T) {} }
@derive(Eq, Hash, Show) class Point { constructor(readonly x: number, readonly y: number) {} }

interface Circle { kind: 'circle'; r: number }
interface Square { kind: 'square'; side: number }
const OrderSchema: Schema<{ item: string }> = {
  '~standard': { validate: (value) => (hasTrait(value, { item: String }) ? { value } : { issues: [] }) },
};

const greet = traitfn<(...guests: unknown[]) => string>('greet');

declare global {
  interface ImportMeta { hot?: { dispose(callback: () => void): void } }
}
`;
