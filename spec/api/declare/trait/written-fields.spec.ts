// Which fields a class has is read from its source, in whatever form a compiler left that.
import { check, describeTrait, trait } from 'binary-traits';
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

test('a field that only a method sets still meets an abstract member', () => {
  const Named = newTrait({ abstractMembers: ['name'] });
  class Pet extends Named {
    christen(name) {
      this.name = name;
    }
  }
  expect(check(Pet).ok).toBe(true);
});
