/** A label, the number of classes, and the number of arguments. */
export const SHAPES = [
  ...[1, 4, 8, 32, 200].map((count) => [`${count}`, count, 1]),
  ...[4, 8, 16].map((count) => [`${count}×${count}`, count, 2]),
];

export const LIBRARIES = ['typed-function', 'ferrum', 'genfun', '@arrows/multimethod'];
