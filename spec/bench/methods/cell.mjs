// Times one kind of work for one way to share methods, and prints nanoseconds for each operation.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { Mixin } from 'ts-mixer';
import { bestOf } from '../timing.mjs';

const { assign, mixin, trait } = createRequire(import.meta.url)('../../../dist/index.js');
const [work, contender] = process.argv.slice(2);
const COUNT = 1024;

/** Each class gets its own source, since V8 shares what it learns between copies of one. */
const define = (source, Base = Object) => new Function('Base', `return ${source}`)(Base);

const BASE = 'class { constructor(size) { this.size = size; } }';
const hasFields = /field/.test(work);
const MEMBERS = [
  `${hasFields ? 'edits = 1; log = [];' : ''} double() { return 2 * this.size${hasFields ? ' * this.edits' : ''}; }`,
  `${hasFields ? 'name = "x"; isOn = true;' : ''} half() { return this.size / 2; }`,
];

const CONTENDERS = {
  written: (Base) => define(`class extends Base { ${MEMBERS.join(' ')} }`, Base),
  mixin: (Base, parts) => define('class extends Base {}', mixin(Base, ...parts)),
  assign: (Base, parts) => assign(...parts)(define('class extends Base {}', Base)),
  'ts-mixer': (Base, parts) => define('class extends Base {}', Mixin(Base, ...parts)),
};

const parts = MEMBERS.map((members) => define(`class { ${members} }`));
if (contender !== 'ts-mixer') parts.forEach((part) => trait(part));
// A program has other such classes, which the library's shared code has met too.
const classes = Array.from({ length: 8 }, () => CONTENDERS[contender](define(BASE), parts));
for (const Class of classes) for (let n = 0; n < 5000; n++) new Class(n);

const used = work === 'calls' ? classes : classes.slice(-1);
const objects = Array.from({ length: COUNT }, (_, n) => new used[n % used.length](n));
const [Class] = used;

function construct() {
  for (let n = 0; n < COUNT; n++) objects[n] = new Class(n);
}

function call() {
  let total = 0;
  for (let n = 0; n < COUNT; n++) total += objects[n].double();
  assert.equal(total, COUNT * (COUNT - 1));
}

console.log(bestOf(work.startsWith('new') ? construct : call, COUNT, 500));
call();
