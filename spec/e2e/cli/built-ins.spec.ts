import { faults, passed, project, source } from './project';

const IMPORTS = `import { derive } from 'binary-traits';
  import { Eq, Hash } from 'binary-traits/std';
  import 'binary-traits/algebra';
  export { HashMap } from 'binary-traits/std';
  export class List extends Array {}
  export class Range { *[Symbol.iterator]() {} }
  void Eq;`;

describe.each(['commonjs', 'module'])('in a %s project', (type) => {
  const { run } = project({
    'package.json': { type },
    'bare.ts': IMPORTS,
    'own.ts': source(`${IMPORTS}
      @derive(Eq, Hash) @examples(() => [new Point()]) class Point { x = 1; }
      @trait abstract class Cool {}
      assignTo(Map, Cool);`),
  });

  test("what std and algebra declare is not the project's, and so is nothing to check", () => {
    const { stdout, status } = run('check', 'bare.ts');
    expect(passed(stdout)).toEqual([]);
    expect(faults(stdout)).toEqual([expect.stringMatching(/^Nothing to check/)]);
    expect(status).toBe(2);
  });

  test('a derived class is checked, and a built-in shows only the traits that the project gave it', () => {
    const { stdout, status } = run('check', 'own.ts');
    expect(stdout.match(/^✅.*/gm)).toEqual(['✅ Map: Can(Cool)', '✅ Point: Has(Eq), Has(Hash)']);
    expect(status).toBe(0);
  });

  test("docs covers the project's traits, and of the others only those that it uses", () => {
    const { stdout } = run('docs', 'own.ts');
    expect(stdout.match(/(?<=^### ).*/gm)).toEqual(['Cool', 'Eq', 'Hash']);
  });
});
