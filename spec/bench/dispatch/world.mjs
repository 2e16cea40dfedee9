export const CALLS = 1024;

let serial = 0;

/** Compiles code of its own, so that V8 shares no type feedback between look-alikes. */
export function fresh(source, scope = {}) {
  const names = Object.keys(scope).join();
  return new Function('scope', `const { ${names} } = scope; ${source} // ${serial++}`)(scope);
}

function seededIndices(seed, count) {
  return Array.from({ length: CALLS }, () => (seed = (seed * 48271) % 2147483647) % count);
}

/** `count` classes, a different one-line body for each class or pair, and values in random order. */
export function makeWorld(count, arity) {
  const range = [...Array(count).keys()];
  const args = arity === 1 ? 'a' : 'a, b';
  const sourceOf = ([i, j], a = 'a', b = 'b') =>
    arity === 1 ? `${a}.size + ${i + 1}` : `${a}.size + ${b}.size + ${i * count + j + 1}`;
  const classes = range.map((i) => {
    const visits = range.map((j) => `visit${j}(a) { return ${sourceOf([j, i], 'a', 'this')}; }`);
    const methods =
      arity === 1
        ? `run() { return ${sourceOf([i], 'this')}; }`
        : `accept(b) { return b.visit${i}(this); } ${visits.join(' ')}`;
    return fresh(`return class C${i} {
      constructor(size) { this.size = size; this.tag = ${i}; }
      ${methods}
    };`);
  });
  const tuples = range.flatMap((i) => (arity === 1 ? [[i]] : range.map((j) => [i, j])));
  const cases = tuples.map((indices) => ({
    indices,
    types: indices.map((index) => classes[index]),
    source: sourceOf(indices),
    body: fresh(`return (${args}) => ${sourceOf(indices)};`),
  }));
  const [firsts, seconds] = [12345, 67890].map((seed) =>
    seededIndices(seed, count).map((index, position) => new classes[index](position % 7)),
  );
  const expected = (a, b) =>
    arity === 1 ? a.size + a.tag + 1 : a.size + b.size + a.tag * count + b.tag + 1;
  return { arity, args, classes, cases, firsts, seconds, expected };
}
