import { compilerSpecs } from '../../support/compile';

const { accepts, rejects } = compilerSpecs(`
  @trait abstract class Tree {
    @required static parent: (self: Self) => Self | null;
    @required static find: (self: Self, name: string) => Self | undefined;
    @required static load: (self: Self) => Promise<Self | null>;
    @required static next: (self: Self) => Self | false;
    @required static first: <T extends Self>(self: T) => T | null;
    @required static root: <T extends Self>(self: T) => T;
    @required static fetch: <T extends Self>(self: T) => Promise<T>;
  }
`);

describe('a result of Self or nothing', () => {
  const methods = (decorator: string): string => `
    up: Oak | null = null;
    ${decorator} parent() { return this.up; }
    ${decorator} find(name: string) { return name ? this : undefined; }
    ${decorator} async load() { return this.up; }
    ${decorator} next() { return this.up ?? false; }
    ${decorator} first() { return this.up; }`;

  accepts('is implemented by name', `@assign(Tree) class Oak { ${methods('')} }`);
  accepts('is implemented by decorator', `class Oak { ${methods('@implement(Tree)')} }`);
  accepts(
    'is implemented from outside',
    `
    class Oak { up: Oak | null = null; }
    implement(Tree, Oak, { parent: (oak) => oak.up, find: () => undefined, load: async (oak) => oak.up });`,
  );
  rejects(
    'is still no other type',
    `class Oak { rings = 0; @implement(Tree) parent(): string | null { return null; } }`,
    /parent.*'string' is not assignable/s,
  );
});

describe('a generic contract, whose callers rely on its result,', () => {
  rejects(
    'may not give null for T',
    `class Oak { up: Oak | null = null; @implement(Tree) root() { return this.up; } }`,
    /root.*'null' is not assignable/s,
  );
  rejects(
    'may not promise null for T',
    `class Oak { up: Oak | null = null; @implement(Tree) async fetch() { return this.up; } }`,
    /fetch.*'null' is not assignable/s,
  );
  rejects(
    'may not give undefined for T | null',
    `class Oak { up?: Oak; @implement(Tree) first() { return this.up; } }`,
    /first.*'undefined' is not assignable/s,
  );
});
