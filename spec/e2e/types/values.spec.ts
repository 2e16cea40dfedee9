import { compilerSpecs } from '../../support/compile';

const { accepts, rejects } = compilerSpecs(`
  import { End, explain, variant, Where } from 'binary-traits';
  import type * as ES from 'estree';
  import { z } from 'zod';
  const print = traitfn<(node: ES.Node) => string>('print');
  const anything = traitfn<(value: unknown) => unknown>('anything');
  enum Method { Get = 'GET', Post = 'POST' }
  enum Level { Low, High }
  const route = traitfn<(method: Method, body: unknown) => void>('route');`);

const IMPOSSIBLE = /no value of this parameter can match this pattern/;

describe('a record narrows', () => {
  accepts(
    'to the members of a union that have its tag',
    `print.when([{ type: 'Identifier' }], (node) => (typeOf(node).is<ES.Identifier>(), node.name));
     print.when([{ type: AnyOf('WhileStatement', 'DoWhileStatement') }], (node) => (typeOf(node).is<ES.WhileStatement | ES.DoWhileStatement>(), ''));
     print.when([AnyOf({ type: 'Super' }, { type: 'Identifier' })], (node) => (typeOf(node.type).is<'Super' | 'Identifier'>(), ''));
     print.when([{ operator: '&&' }], (node) => (typeOf(node.type).is<'LogicalExpression'>(), ''));
     print.when([{ type: 'Literal', value: String }], (node) => node.value);`,
  );
  accepts(
    'its properties, at any depth',
    `print.when([{ type: 'BinaryExpression', operator: '+', right: { type: 'Literal', value: 0 } }], (node) => {
       typeOf(node.operator).is<'+'>();
       const zero: 0 = node.right.value;
       const whole: ES.BinaryExpression = node;
       return print(whole.left);
     });
     print.when([{ type: 'CallExpression', callee: { object: { name: 'console' } } }], (node) => node.callee.object.name);`,
  );
  accepts(
    'an optional key',
    `print.when([{ type: 'ReturnStatement', argument: Object }], (node) => print(node.argument));
     print.when([{ type: 'ReturnStatement', argument: AnyOf(Null, Undefined) }], (node) => (typeOf(node.argument).is<null | undefined>(), ''));
     print.when([{ type: 'IfStatement', alternate: Not(AnyOf(Null, Undefined)) }], (node) => print(node.alternate));
     traitfn<(x: { a: 1 } | { b: 2 }) => number>('f').when([{ a: Undefined }], (x) => x.b);`,
  );
  accepts(
    'unknown, object and an index signature',
    `anything.when([{ type: 'add', by: Number, at: { line: Number } }], (action) => typeOf(action).is<{ type: 'add'; by: number; at: { line: number } }>());
     traitfn<(x: object) => number>('f').when([{ size: Number }], (x) => x.size);
     traitfn<(x: Record<string, unknown>) => number>('g').when([{ size: Number }], (x) => x.size);
     traitfn<(x: { type: string; data: any }) => number>('h').when([{ type: 'a', data: { n: Number } }], (x) => x.data.n);`,
  );
  accepts(
    'to every member whose tag could be the literal',
    `traitfn<(x: { id: string & { brand: 1 }; n: 1 } | { id: 0 }) => 1>('f').when([{ id: 'root' }], (x) => x.n);
     traitfn<(x: { k: any; n: 1 } | { k: 'b' }) => 1>('g').when([{ k: 'a' }], (x) => x.n);
     traitfn<(x: { k: 'a' | 'b'; n: 1 } | { k: 'b' } | null) => 1>('h').when([{ k: 'a' }], (x) => x.n);
     traitfn<(x: { k: \`on\${string}\`; n: 1 } | { k: 'off' }) => 1>('i').when([{ k: 'once' }], (x) => x.n);`,
  );
  accepts(
    'by either of two records, where the compiler cannot tell which',
    `declare const either: { a: 1 } | { b: 2 };
     traitfn<(x: { a: 1 } | { b: 2 } | { c: 3 }) => void>('f').when([either], (x) => typeOf(x).is<{ a: 1 } | { b: 2 }>());`,
  );
  accepts(
    'any, whose other keys stay open',
    `traitfn<(message: any) => unknown>('f').when([{ type: 'a' }], (message) => (typeOf(message.type).is<'a'>(), message.payload.id));`,
  );
  accepts(
    'the items of an array',
    `traitfn<(x: { all: (string | number)[] }) => number[]>('f').when([{ all: Of(Array, String) }], (x) => x.all.map((text) => text.length));
     traitfn<(all: (ES.Node | null)[]) => string[]>('g').when([Of(Array, { type: 'Identifier' })], (all) => all.map((node) => node.name));
     print.when([{ type: 'ArrayExpression', elements: Of(Array, { type: 'Identifier' }) }], (node) => node.elements.map((item) => item.name).join());`,
  );
  accepts(
    'a type that lacks the key, inside AllOf',
    `traitfn<(error: Error) => string>('f').when([AllOf({ code: 'ENOENT' })], (error) => error.message + error.code);`,
  );
  accepts(
    'a zod discriminated union, with enums',
    `const Event = z.discriminatedUnion('kind', [
       z.object({ kind: z.literal('paid'), cents: z.number(), via: z.enum(['card', 'cash']) }),
       z.object({ kind: z.literal('sent'), method: z.enum(Method), note: z.string().optional() }),
     ]);
     traitfn<(event: z.infer<typeof Event>) => unknown>('handle')
       .when([{ kind: 'paid', via: 'card' }], (event) => typeOf(event.cents).is<number>())
       .when([{ method: Method.Post, note: String }], (event) => (typeOf(event.note).is<string>(), typeOf(event.kind).is<'sent'>()));`,
  );
  accepts(
    'for a decorated method, a guard, Of, Rest and hasTrait',
    `class Printer { @print.when([{ type: 'Identifier' }]) static name_(node: ES.Identifier) { return node.name; } }
     traitfn<(a: unknown, b: unknown) => unknown>('f').when([{ n: Number }, 'x'], Where((a, b) => a !== b).on(0, 1), (a, b) => a.n + b.length);
     anything.when([Of(Array, { id: Number })], (rows) => typeOf(rows[0].id).is<number>());
     traitfn<(...all: unknown[]) => unknown>('g').when([Rest({ id: 1 })], (...rows) => typeOf(rows[0].id).is<1>());
     declare const node: ES.Node;
     if (hasTrait(node, { type: 'Identifier' })) typeOf(node.name).is<string>();
     else typeOf(node.type.length).is<number>();`,
  );
});

describe('a literal narrows', () => {
  accepts(
    'strings, enums, symbols and unions',
    `const STOP = Symbol('stop');
     route.when([Method.Post, 3], (method, body) => (typeOf(method).is<Method.Post>(), typeOf(body).is<3>()));
     route.when(['GET', true], (method) => typeOf(method).is<Method.Get>());
     traitfn<(level: Level) => unknown>('f').when([Level.High], (level) => typeOf(level).is<Level.High>());
     traitfn<(x: 'a' | 'b' | 'c') => unknown>('g').when([AnyOf('a', 'b')], (x) => typeOf(x).is<'a' | 'b'>()).when([Not('a')], (x) => typeOf(x).is<'b' | 'c'>());
     traitfn<(x: string | symbol) => unknown>('h').when([STOP], () => 0).when(['a'], (x) => typeOf(x).is<'a'>());
     traitfn<(id: string & { brand: 1 }) => unknown>('i').when(['root'], () => 0);`,
  );
  accepts(
    'and a result that is a literal does not widen',
    `traitfn<(x: unknown) => 'yes' | 'no'>('f').when(['a'], () => 'yes').when([{ a: 1 }], () => 'no');`,
  );
});

describe('what no value can match does not compile', () => {
  rejects('a misspelt tag', "print.when([{ type: 'Identifer' }], () => '');", IMPOSSIBLE);
  rejects('a misspelt key', "print.when([{ typ: 'Identifier' }], () => '');", IMPOSSIBLE);
  rejects(
    'a nested one',
    "print.when([{ type: 'BinaryExpression', right: { type: 'Litteral' } }], () => '');",
    IMPOSSIBLE,
  );
  rejects(
    "another member's literal",
    "print.when([{ type: 'BinaryExpression', operator: '&&' }], () => '');",
    IMPOSSIBLE,
  );
  rejects('a literal outside an enum', "route.when(['PUT'], () => {});", IMPOSSIBLE);
  rejects('a record for a primitive', 'route.when([{ length: 3 }], () => {});', IMPOSSIBLE);
  rejects(
    'a wrong body is told as such',
    "print.when([{ type: 'Identifier' }], (node) => node.nam);",
    /'nam' does not exist on type 'Identifier'/,
  );
  rejects(
    'a predicate beside a literal',
    "route.when(['GET', (body: unknown) => !body], () => {});",
    /a predicate is no pattern/,
  );
  rejects('null', 'anything.when([{ a: null }], () => {});', /null/);
  rejects(
    'an array',
    'anything.when([[1, 2]], () => {});',
    /\[number, number\]. is not assignable/,
  );
});

describe('Where', () => {
  accepts(
    "narrows by a guard, by its pattern, and to a schema's input",
    `import * as v from 'valibot';
     anything.when([Where((x: unknown): x is Date => x instanceof Date)], (date) => typeOf(date).is<Date>());
     anything.when([Where(Number, (n) => n < 0)], (n) => typeOf(n).is<number>());
     anything.when([Where({ size: Number }, (box) => box.size > 1)], (box) => typeOf(box.size).is<number>());
     anything.when([Where(z.string().transform(Number))], (text) => typeOf(text).is<string>());
     anything.when([Where(v.object({ id: v.number() }))], (row) => typeOf(row.id).is<number>());
     anything.when([{ body: Where(Object, z.object({ id: z.number() })) }], (request) => typeOf(request.body.id).is<number>());
     print.when([Where((node: ES.Node) => !node.loc)], (node) => (typeOf(node.type).is<ES.Node['type']>(), ''));`,
  );
  accepts(
    "lets the test after a record name the tag's type",
    `print.when([Where({ type: 'Identifier' }, (node: ES.Identifier) => node.name.length > 3)], (node) => (typeOf(node).is<ES.Identifier>(), ''));`,
  );
  rejects(
    "takes no test of another tag's type",
    "Where({ type: 'Identifier' }, (node: ES.Literal) => !node.value);",
    /Literal/,
  );
  rejects('takes no async test', 'Where(async () => true);', /Promise<boolean>/);
  rejects('is needed around a schema', 'anything.when([z.string()], () => {});', /ZodString/);
});

describe('variant', () => {
  const SHAPES = `interface Circle { kind: 'circle'; r: number }
    const Circle = variant<Circle>('Circle', { kind: 'circle' });
    @trait abstract class Area { @required static area: (self: Self) => number; }\n`;
  accepts(
    'is a type, with or without a type argument',
    `${SHAPES}implement(Area, Circle, { area: (circle) => circle.r });
     examplesFor(Circle, () => [{ kind: 'circle' as const, r: 1 }]);
     assignTo(variant('Dot', { kind: 'dot' }), Cannot(Area));
     anything.when([Circle], (circle) => typeOf(circle).is<Circle>());
     anything.when([variant('Line', { kind: 'line' })], (line) => typeOf(line.kind).is<'line'>());
     traitOf(Area, Circle);`,
  );
  rejects(
    'holds its record to the type',
    `${SHAPES}variant<Circle>('Disc', { kind: 'cirlce' });`,
    /"cirlce"/,
  );
  for (const code of [
    "implement(Area, { kind: 'circle' }, { area: (circle) => circle.kind.length });",
    "const tag = { kind: 'circle' } as const; implement(Area, tag, { area: () => 1 });",
    "implement(Area, [Circle, { kind: 'dot' }], { area: () => 1 });",
    "assignTo({ kind: 'circle' }, Area);",
    "assignTo([Circle, { kind: 'dot' }], Area);",
    "assignTo({ kind: 'circle' }, Area, { abstract: true });",
  ]) {
    rejects(`is named as the cure for ${code}`, SHAPES + code, /name it with variant/);
  }
  accepts(
    'is not needed for a record inside AllOf, or for a type that a generic function passes on',
    `${SHAPES}implement(Area, AllOf({ r: Number }), { area: (round) => round.r });
     import type { TypeLike } from 'binary-traits';
     export function pass<T extends TypeLike>(type: T) { assignTo(type, Area); assignTo([type, type], Area); }`,
  );
  rejects('holds only literals', "variant('Named', { name: String });", /StringConstructor/);
});

accepts(
  'End, args, methodFor, explain and prefer take the new patterns',
  `traitfn<(...all: number[]) => number>('sum').when([Number, End], (only) => only).prefer([Number, End], [1]);
   @trait abstract class Send { @required({ args: [Self, 'now', { id: Number }] }) static send: (self: Self, when: string, to: object) => void; }
   print.methodFor({ type: 'Identifier' });
   explain(route, 'GET', Send);`,
);
