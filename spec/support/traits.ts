import { AllOf, AnyOf, assign, Not, registryOf, required, trait } from 'binary-traits';

/** A new trait, with a required contract for each name. */
export function newTrait(options = {}, ...contracts: string[]) {
  class Made {}
  for (const name of contracts) required(Made, name);
  trait(options)(Made);
  return Made;
}

/** An assignment that `disposeNewTraits` withdraws. */
export function assignElsewhere(Class, side): void {
  assign(side)(Class);
}

/** A method that `disposeNewTraits` withdraws. */
export function addMethodElsewhere(fn, pattern): void {
  fn.when([pattern], () => 0);
}

export function disposeNewTraits(): void {
  registryOf(__filename).dispose();
}

export function many(count: number, make) {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Every pigeon is in a hole, and no two share one: a formula that is hard to refute. */
export function pigeonholes(holes: number) {
  const pigeons = many(holes + 1, () => many(holes, () => newTrait()));
  const apart = pigeons.flatMap((ours, index) =>
    pigeons
      .slice(0, index)
      .flatMap((theirs) => ours.map((hole, n) => AnyOf(Not(hole), Not(theirs[n])))),
  );
  return AllOf(...pigeons.map((choices) => AnyOf(...choices)), ...apart);
}
