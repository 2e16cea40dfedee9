// Compares the methods that meet a contract by name alone, as `@implement` would have them compared.
// The API cannot instantiate a type, so the types are written into a copy of the program.
import { join } from 'node:path';
import type TypeScript from 'typescript';
import { groupBy } from '../format';
import type { ByNameMethod, Finding } from '../outcome';
import type { Origins } from './origins';
import type { Class, Node, Program, Type } from './program';
import { fileOf, instanceTypeOf, placeOf, walk, withInsertions } from './syntax';

const PACKAGE_TYPES = JSON.stringify(join(__dirname, 'types', 'index.js'));
/** A global interface, through which one module names a class that another does not export. */
const CLASSES = '__BinaryTraitsClasses';
const PROBE = '__binaryTraitsProbe';

export interface Comparison {
  readonly findings: Finding[];
  /** As in `Duck.fly`. */
  readonly uncompared: string[];
}

type Named = Class | TypeScript.InterfaceDeclaration;
type Insertion = readonly [file: string, position: number, text: string];

function showMethod({ owner, name }: ByNameMethod): string {
  return `${owner.name}.${name}`;
}

/** How the top of its module names a class, if it can. */
function pathTo({ ts }: Program, node: Named): string | undefined {
  const names = [node.name?.text];
  for (let above: Node = node.parent; !ts.isSourceFile(above); above = above.parent) {
    if (!ts.isModuleBlock(above))
      names.unshift(
        ts.isModuleDeclaration(above) && ts.isIdentifier(above.name) ? above.name.text : undefined,
      );
  }
  return ts.isClassExpression(node) || names.includes(undefined) ? undefined : names.join('.');
}

class Probes {
  readonly insertions: Insertion[] = [];
  private readonly names = new Map<Node, string>();

  constructor(private readonly program: Program) {}

  /** The nth probe is a pair of types: what the contract wants, and what the class has. */
  add(n: number, { name, isStatic, isOfRelation }: ByNameMethod, owner: Named, trait: Named): void {
    const isOwn = !owner.getSourceFile().isDeclarationFile;
    const type = isOwn ? '(typeof this)' : this.typeOf(owner);
    const [key, self] = [`[${JSON.stringify(name)}]`, `${type}["prototype"]`];
    const wanted = `import(${PACKAGE_TYPES}).AsMethod<${this.typeOf(trait)}${key}, ${isOfRelation ? 'any' : self}>`;
    const probe = `type ${PROBE}${n} = [${wanted}, ${isStatic ? type : self}${key}];`;
    if (isOwn) this.insertions.push([fileOf(owner), owner.end - 1, `;static{${probe}}`]);
    else this.append(trait, probe);
  }

  private typeOf(node: Named): string {
    const path = pathTo(this.program, node);
    // A class in a function can only be named from inside it, and a global one from anywhere.
    if (!path || !this.program.ts.isExternalModule(node.getSourceFile()))
      return `(typeof ${path ?? node.name?.text})`;
    if (!this.names.has(node)) {
      this.names.set(node, `c${this.names.size}`);
      this.append(
        node,
        `declare global { interface ${CLASSES} { ${this.names.get(node)}: typeof ${path} } }`,
      );
    }
    return `${CLASSES}["${this.names.get(node)}"]`;
  }

  private append(beside: Node, text: string): void {
    this.insertions.push([fileOf(beside), beside.getSourceFile().text.length, `\n${text}`]);
  }
}

function probesIn(copy: Program, files: Iterable<string>): Map<string, Type[]> {
  const { ts, checker } = copy;
  const probes = new Map<string, TypeScript.TypeNode[]>();
  for (const file of files) {
    walk(copy.sourceFile(file)!, (node) => {
      if (!ts.isTypeAliasDeclaration(node) || !node.name.text.startsWith(PROBE)) return;
      probes.set(node.name.text, Array.from((node.type as TypeScript.TupleTypeNode).elements));
    });
  }
  copy.expect('getTypeFromTypeNode', [...probes.values()].flat());
  return new Map(
    Array.from(probes, ([name, nodes]) => [
      name,
      nodes.map((one) => checker.getTypeFromTypeNode(one)),
    ]),
  );
}

/** The declaration of a by-name method, which may be an ancestor's. */
export function memberFor(
  program: Program,
  owner: Named,
  { name, isStatic }: ByNameMethod,
): Node | undefined {
  const { ts, checker } = program;
  const type = ts.isClassLike(owner) ? instanceTypeOf(program, owner) : undefined;
  const holder = type && isStatic ? checker.getTypeOfSymbol(type.getSymbol()!) : type;
  return program.declarationsOf(holder && checker.getPropertyOfType(holder, name))[0];
}

/** `reopen` gives the program with other texts for some files. */
export function compareByName(
  methods: readonly ByNameMethod[],
  program: Program,
  origins: Origins,
  reopen: (texts: Map<string, string>) => Program,
): Comparison {
  const probes = new Probes(program);
  const classes = methods.map((method, n) => {
    const [owner, trait] = [method.owner, method.trait].map((origin) =>
      origins.find(origin, program),
    );
    if (owner && trait) probes.add(n, method, owner, trait);
    return { owner, trait };
  });
  const texts = new Map(
    Array.from(
      groupBy(probes.insertions, ([file]) => file),
      ([file, insertions]) => [
        file,
        withInsertions(
          program.sourceFile(file)!.text,
          insertions.map(([, position, text]) => [position, text]),
        ),
      ],
    ),
  );
  const copy = texts.size > 0 ? reopen(texts) : program;
  const found = probesIn(copy, texts.keys());
  const { ts, checker } = copy;
  const show = (type: Type): string =>
    checker.typeToString(
      type,
      undefined,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
    );
  const comparison: Comparison = { findings: [], uncompared: [] };
  for (const [n, method] of methods.entries()) {
    const [wanted, actual] = found.get(PROBE + n) ?? [];
    if (!wanted?.getCallSignatures().length || copy.isErrorType(actual))
      comparison.uncompared.push(showMethod(method));
    else if (!checker.isTypeAssignableTo(actual, wanted)) {
      const { owner, trait } = classes[n];
      const isOwn = !owner!.getSourceFile().isDeclarationFile;
      const member = isOwn ? (memberFor(program, owner!, method) ?? owner!) : trait!;
      comparison.findings.push({
        kind: 'compiler',
        severity: 'error',
        message: `${showMethod(method)} does not fit the contract ${method.trait.name}.${method.name}`,
        location: placeOf((member as Class).name ?? member),
        detail: `it is:  ${show(actual)}\nwanted: ${show(wanted)}`,
        help: isOwn
          ? 'change its signature, or rename it if it is not meant for the trait'
          : `call implement(${method.trait.name}, ${method.owner.name}, { ${method.name}(…) {…} })`,
      });
    }
  }
  return comparison;
}
