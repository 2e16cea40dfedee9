import { compilerSpecs } from '../../support/compile';

const { accepts, rejects } = compilerSpecs(`
  @trait abstract class Fly {}
  @trait abstract class Long { abstract length: number; }
  interface Dated { at: number }
  enum Level { Low, High }
`);

const taking = (pattern: string, type: string): string =>
  `class Pad { @required({ args: [Self, ${pattern}] }) static pad: (self: Self, by: ${type}) => void; }`;
const giving = (pattern: string, type: string): string =>
  `class Pad { @required({ returns: ${pattern} }) static pad: (self: Self) => ${type}; }`;

describe.each([
  ['String', 'string | number'],
  ['String', `'a' | 'b'`],
  ['String', 'string & { brand: 1 }'],
  ['String', '{ length: number }'],
  ['String', 'unknown'],
  ['String', 'any'],
  ['Number', 'Level'],
  ['Boolean', 'true'],
  ['Undefined', 'void'],
  ['Date', 'Dated'],
  ['Array', 'readonly number[]'],
  ['Function', '(n: number) => void'],
  ['PlainObject', 'Dated'],
  ['Any', 'number'],
  ['Fly', 'null'],
  ['Long', 'string'],
  ['Can(Fly)', 'number'],
  ['Cannot(Fly)', 'number'],
  ['AllOf(Number, Can(Fly))', 'number'],
  ['AnyOf(String, Null)', 'null'],
])('the pattern %s suits the type %s', (pattern, type) => {
  accepts('in args', taking(pattern, type));
  accepts('in returns', giving(pattern, type));
});

describe.each([
  ['String', 'number'],
  ['String', 'Promise<string>'],
  ['Number', 'string | undefined'],
  ['Date', 'number'],
  ['Object', 'string'],
  ['Null', 'undefined'],
  ['AnyOf(String, Null)', 'number'],
])('the pattern %s cannot match the type %s', (pattern, type) => {
  rejects('in args', taking(pattern, type), /pad has a parameter .* never match args\[1\]/);
  rejects('in returns', giving(pattern, type), /pad has a result .* never match returns/);
});

accepts('a primitive in returns suits a type that includes it', giving(`'a'`, `'a' | 'b'`));
accepts('a default that only throws suits any returns', giving('String', 'never'));
rejects('a primitive in returns must be of the type', giving('true', 'string'), /pad has a result/);
rejects(
  'Rest must suit the rest parameter',
  `class Pad { @required({ args: [Self, Rest(String)] }) static pad: (self: Self, ...by: number[]) => void; }`,
  /pad has a parameter/,
);
rejects(
  'a default must suit its options',
  `class Pad { @provided({ returns: String }) static pad(self: Self) { return 1; } }`,
  /pad has a result/,
);
accepts(
  'options that are only known by their type pass',
  `
  declare const options: import('binary-traits').ContractOptions;
  class Pad { @required(options) static pad: (self: Self, by: number) => string; }`,
);
