// Which fields a class has is read from its source, in whatever form a compiler left that.
import { assignTo, check, describeTrait, examplesFor, trait } from 'binary-traits';
import { newTrait } from '../../../support/traits';

const evaluate = (source: string) => (0, eval)(`(${source})`);

test.each([
  ['declarations', 'class { a = 1; b; "c d" = 2; é }', 'a,b,c d,é'],
  ['no semicolons', 'class {\n a = x\n b\n c = y.z\n d\n get e() {}\n static\n f = 1 }', 'a,b,c,d'],
  ['a minified class', 'class{a=b;c;d(){}e}', 'a,c,e'],
  [
    'values that look like fields',
    'class { a = b; c = d ? e : f; g = { h: 1 }; i = (j) => k }',
    'a,c,g,i',
  ],
  [
    'statics and private fields',
    'class { static a = 1; static b; #c = 1; static { this.d = 1 } }',
    '',
  ],
  [
    'a constructor',
    'class { constructor(a = 1) { this.b = a; this["c"] ??= 1; this.d.e = f; this.g === 1 } }',
    'b,c',
  ],
  [
    'lowered fields',
    'class { constructor() { __publicField(this, "a", 1); _define(this, \'b\') } }',
    'a,b',
  ],
  ['methods', 'class { constructor() { this.a = 1 } reset() { this.b = 0 } }', 'a'],
  ['a function', 'function Old() { var _this = this; _this.a = 1; this.b = 2 }', 'a,b'],
  ['text and comments', 'class { constructor() { "this.b = 1" } /* c = 1; */ }', ''],
])('%s', (_, source, expected) => {
  const { members } = describeTrait(trait(evaluate(source)));
  expect(members.flatMap(({ key, kind }) => (kind === 'field' ? key : [])).join()).toBe(expected);
});

function verdictOn(source: string, ...examples: object[]) {
  const Named = newTrait({ abstractMembers: ['name'] });
  const Pet = evaluate(`(Named) => class Pet extends Named { ${source} }`)(Named);
  if (examples[0])
    examplesFor(Pet, () => examples.map((fields) => Object.assign(new Pet(), fields)));
  const { implemented, untried, misses } = check(Pet);
  expect(implemented.length + untried.length + misses.length).toBe(1);
  return implemented[0] ? 'present' : untried[0] ? 'not checked' : 'missing';
}

test.each([
  ['present', 'name = 1'],
  ['present', 'mode = Mode.static\n name = 1'],
  ['present', 'constructor() { super(); this.name = 1 }'],
  ['present', 'constructor(a){super(),this.b=a,this.name=a}'],
  ['present', 'constructor() { super(); __publicField(this, "name", 1) }'],
  ['not checked', 'constructor(json) { super(); Object.assign(this, json) }'],
  ['not checked', 'constructor(key) { super(); this[key] = 1 }'],
  ['not checked', 'constructor(json) { super(); ({ name: this.name } = json) }'],
  ['not checked', 'constructor(bus) { super(); bus.on(this, "name") }'],
  ['not checked', 'constructor() { super(); on(this, "name") }'],
  ['not checked', 'constructor(yes) { super(); if (yes) this.name = 1 }'],
  ['not checked', 'constructor() { super(); later(() => { this.name = 1 }) }'],
  ['not checked', 'constructor() { super(); const self = this; self.name = 1 }'],
  ['not checked', 'constructor(name) { super(); if (!name) return; this.name = name }'],
  ['not checked', 'christen(name) { this.name = name }'],
  ['not checked', 'static from(json) { return Object.assign(new Pet(), json) }'],
  ['missing', ''],
  ['missing', 'label = "name"; greet() { return this.name }'],
  ['missing', 'static { Object.is(this, "Pet") }'],
  ['missing', 'touch() { return this }'],
  [
    'missing',
    'constructor() { super(); __runInitializers(this, list); __publicField(this, "age", 1) }',
  ],
])('an abstract field is %s in { %s }', (verdict, source) => {
  expect(verdictOn(source)).toBe(verdict);
});

test('examples decide where there are some, unless a method may set the field later', () => {
  const open = 'constructor(json) { super(); Object.assign(this, json) }';
  expect(verdictOn(open, { name: 1 })).toBe('present');
  expect(verdictOn(open, { name: 1 }, {})).toBe('missing');
  expect(verdictOn('christen(name) { this.name = name }', {})).toBe('not checked');
});

test('a field that is not checked is named, fails nothing, and does not stop assignTo', () => {
  const Named = newTrait({ abstractMembers: ['name'] });
  class Row {
    constructor(json) {
      Object.assign(this, json);
    }
  }
  assignTo(Row, Named);
  expect(check(Row).ok).toBe(true);
  expect(`${check(Row)}`).toMatch(
    /^⚠️ These members were not checked on Row.*\n1\. Can\(Made\) ⇢ 🔹\.name$/,
  );
});
