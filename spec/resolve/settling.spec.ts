import { ambiguities, assignTo, trait, traitfn } from 'binary-traits';

test('a tie is settled by the classes alone where they have the traits', () => {
  @trait
  abstract class Solid {}
  class Ball {}
  assignTo(Ball, Solid);
  const collide = traitfn('collide')
    .when([Ball, Solid], () => 'first')
    .when([Solid, Ball], () => 'second');
  expect(ambiguities(collide).map(({ settledBy }) => settledBy)).toEqual(['[Ball, Ball]']);
  collide.when([Ball, Ball], () => 'both');
  expect(ambiguities(collide)).toEqual([]);
});

test('a tie keeps the trait in its settling signature where only a subclass has it', () => {
  @trait
  abstract class Solid {}
  class Ball {}
  const drop = traitfn('drop')
    .when([Ball], () => 'ball')
    .when([Solid], () => 'solid');
  expect(ambiguities(drop).map(({ settledBy }) => settledBy)).toEqual([
    '[AllOf(Ball, Can(Solid))]',
  ]);
});
