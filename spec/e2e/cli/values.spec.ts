import { passed, project } from './project';

const SHAPES = `import { implement, required, Self, trait, traitfn, variant, Where } from 'binary-traits';
  import { Show } from 'binary-traits/std';
  implement(Show, variant('Dot', { kind: 'dot' }), { show: () => '.' });
  @trait export abstract class Area { @required static area: (self: Self) => number; }
  implement(Area, variant('Circle', { kind: 'circle' }), { area: () => 3 });
  export const Line = variant('Line', { kind: 'line' });
  export const size = traitfn('size').when([Where(Number, (n) => n > 1)], () => 1).when([Where(Number, (n) => n < 9)], () => 2);`;

test('check, tables and docs show variants as types, and warn of two tests', () => {
  const { run } = project({ 'src/shapes.ts': SHAPES });
  const [check, tables, docs] = ['check', 'tables', 'docs'].map((command) => run(command, 'src'));
  expect([passed(check.stdout), check.status]).toEqual([['Circle', 'Dot'], 0]);
  expect(check.stdout).toContain(
    '✅ Dot: Has(Show) (1 law and 1 result untried)\n✅ Circle: Can(Area)\n',
  );
  expect(check.stdout).toContain('⚠️ size would be ambiguous for a value that matches both');
  expect(tables.stdout).toMatch(/Circle +Can +\(Circle\)/);
  expect(docs.stdout).toContain('- Implementers: `Circle`');
});

// arktype is ESM only, which Jest cannot load.
test('a schema of arktype is taken for a schema, though it is a function', () => {
  const { node } = project(
    {
      'main.mjs': `import { type } from 'arktype'; import { Any, hasTrait, traitfn, Where } from 'binary-traits';
        const Order = type({ id: 'string.integer.parse' });
        const fn = traitfn('f').when([Where(Order)], ({ id }) => id).when([Any], () => 'invalid');
        console.log(JSON.stringify([fn({ id: '7' }), fn({ id: 7 }), \`\${Where(Order)}\`]));
        try { hasTrait(1, Order); } catch (error) { console.log(error.help); }`,
    },
    ['arktype'],
  );
  expect(node(['main.mjs']).stdout).toBe(
    '["7","invalid","Where(arktype schema)"]\nwrap it: Where(schema)\n',
  );
});
