// The right form of each decorator and option, as errors show it.

const DECORATORS: Readonly<Record<string, string>> = {
  trait: '@trait abstract class Fly {}',
  required: '@required static fly: (self: Self) => Result',
  provided: '@provided static fly(self: Self) {…}',
  law: '@law static symmetric(a: Self, b: Self): boolean {…}',
  assign: '@assign(Can(Fly)) class Duck {}',
  implement: '@implement(Fly) fly(altitude: number) {…}',
  examples: '@examples(() => [new Point(1, 2)]) class Point {}',
  derive: '@derive(Eq, Hash) class Point {}',
  field: '@field on an instance field or getter',
};

const OPTIONS: Readonly<Record<string, string>> = {
  absolute: 'true',
  abstract: 'true',
  abstractMembers: "['all']",
  args: '[Self, Number]',
  arity: '2',
  by: '(amount) => amount.toString()',
  construct: '(original) => new Point(original.x, original.y)',
  derive: '(type) => ({ …implementations })',
  empty: 'true',
  extends: '[Eq]',
  only: "['id']",
  otherwise: '(prototype) => ({ …implementations })',
  prefix: "['Is', 'Not']",
  purpose: "'one line'",
  returns: 'String',
  side: 'Cannot',
  skip: 'true',
  structural: 'true',
  types: '[Duck]',
  when: '(type) => boolean',
  with: '[Can(Fly), Can(Swim)]',
  write: '(text) => {…}',
};

/** Any decorator that is not listed is the `when` of a trait function. */
export function exampleOfDecorator(name: string): string {
  return DECORATORS[name] ?? `@${name}([…]) static method(…) {…}`;
}

export function exampleOfOption(name: string): string {
  return `${name}: ${OPTIONS[name]}`;
}
