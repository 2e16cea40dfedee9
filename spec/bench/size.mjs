// What the package adds to a production bundle for browsers. It fails if an app is over its ceiling.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from './table.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const TYPICAL = `
  import { Any, assign, Can, implement, provided, required, trait, traitfn } from 'binary-traits';
  class Fly {
    static liftoff(self) { return Fly.fly(self, 10); }
  }
  required(Fly, 'fly');
  provided(Fly, 'liftoff');
  trait(Fly);
  class Duck {
    fly(altitude) { return 'flapping at ' + altitude; }
  }
  assign(Can(Fly))(Duck);
  implement(Fly, Date, { fly: () => 'time flies' });
  const startle = traitfn('startle').when([Can(Fly)], Fly.liftoff).when([Any], () => 'stays put');
  console.log([new Duck(), new Date(), 42].map((thing) => startle(thing)));`;

const DERIVED = `
  import { derive } from 'binary-traits';
  import { Eq } from 'binary-traits/std';
  class Point {
    constructor(x, y) { this.x = x; this.y = y; }
  }
  derive(Eq)(Point);
  console.log(Eq.equals([new Point(1, 2)], [new Point(1, 2)]));`;

function everything(entry, name) {
  return `import * as ${name} from '${entry}'; console.log(${name});`;
}

// A budget is the aim. A ceiling keeps an app that is over its budget from growing unnoticed.
const APPS = [
  ['a typical app', TYPICAL, { budget: 24, ceiling: 32.8 }],
  ['`derive` and `Eq`', DERIVED, { budget: 34, ceiling: 44.7 }],
  ['the whole core', everything('binary-traits', 'core')],
  [
    'the core and all of `std`',
    everything('binary-traits', 'core') + everything('binary-traits/std', 'std'),
  ],
];

const rows = APPS.map(([name, contents, { budget, ceiling } = {}]) => {
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    platform: 'browser',
    write: false,
  }).outputFiles;
  const [minified, gzipped] = [bundle.contents, gzipSync(bundle.contents)].map(
    ({ length }) => length / 1000,
  );
  const isOver = gzipped > budget;
  if (gzipped > ceiling) process.exitCode = 1;
  return [
    name,
    minified.toFixed(1),
    `${gzipped.toFixed(1)}${isOver ? ' ✗' : ''}`,
    `${budget ?? ''}`,
    `${ceiling ?? ''}`,
  ];
});
printTable(
  ['imports (✗ is over budget)', 'minified, kB', 'gzipped, kB', 'budget', 'ceiling'],
  rows,
);
