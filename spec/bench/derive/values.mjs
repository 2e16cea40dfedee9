// The values that the derive benchmark works on, each with the code that one would write by hand.
import { derive } from '../../../dist/index.mjs';
import { Clone, Eq, Hash } from '../../../dist/std.mjs';

class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
}

class Segment {
  constructor(from, to, weights) {
    this.from = from;
    this.to = to;
    this.weights = weights;
  }
}

class Cloud {
  constructor(points) {
    this.points = points;
  }
}

class Link {
  constructor(value, next) {
    this.value = value;
    this.next = next;
  }
}

for (const type of [Point, Segment, Cloud, Link]) derive(Eq, Hash, Clone)(type);

const WIDTH = 1000;
/** The peers recurse, and overflow the stack on much more. */
const DEPTH = 1000;

const samePoint = (a, b) => a.x === b.x && a.y === b.y;
const copyPoint = ({ x, y }) => new Point(x, y);

function sameItems(a, b, same) {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!same(a[index], b[index])) return false;
  return true;
}

const sameLink = (a, b) => (a && b ? a.value === b.value && sameLink(a.next, b.next) : a === b);
const copyLink = (link) => link && new Link(link.value, copyLink(link.next));
const sameNumber = (a, b) => a === b;

/** `make(n)` gives equal values for one `n`. Those of two differ only at their far end. */
export const shapes = {
  small: {
    count: 256,
    make: (n) => new Segment(new Point(1, 2), new Point(3, 4), [5, 6, n]),
    equals: (a, b) =>
      samePoint(a.from, b.from) &&
      samePoint(a.to, b.to) &&
      sameItems(a.weights, b.weights, sameNumber),
    clone: ({ from, to, weights }) => new Segment(copyPoint(from), copyPoint(to), weights.slice()),
  },
  wide: {
    count: 4,
    make: (n) =>
      new Cloud(Array.from({ length: WIDTH }, (_, x) => new Point(x, x === WIDTH - 1 ? n : 0))),
    equals: (a, b) => sameItems(a.points, b.points, samePoint),
    clone: ({ points }) => new Cloud(points.map(copyPoint)),
  },
  deep: {
    count: 4,
    make(n) {
      let link = new Link(n, null);
      for (let value = 1; value < DEPTH; value++) link = new Link(value, link);
      return link;
    },
    equals: sameLink,
    clone: copyLink,
  },
};
