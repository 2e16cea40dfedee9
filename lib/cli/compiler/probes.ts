// The API cannot instantiate a type, so the types that are wanted are written into a copy of the program.
import { join } from 'node:path';
import type TypeScript from 'typescript';
import { groupBy } from '../format';
import type { ByNameMethod } from '../outcome';
import type { Named } from './origins';
import type { Class, Node, Program, Type } from './program';
import { fileOf, walk, withInsertions } from './syntax';

const PACKAGE_TYPES = JSON.stringify(join(__dirname, 'types', 'index.js'));
/** A global interface, through which one module names a class that another does not export. */
const CLASSES = '__BinaryTraitsClasses';
const PROBE = '__binaryTraitsProbe';

/** A class, or the members that `reify` is given. */
export type Owner = Named | TypeScript.ObjectLiteralExpression;
/** Gives the program with other texts for some files. */
export type Reopen = (texts: Map<string, string>) => Program;
type Insertion = readonly [file: string, position: number, text: string];

/** The name of a member that is written in a class or an object literal. */
export function memberIn(owner: Node | undefined, name: string): Node | undefined {
  const members =
    (owner as Class | undefined)?.members ??
    (owner as TypeScript.ObjectLiteralExpression | undefined)?.properties;
  return Array.from<TypeScript.NamedDeclaration>(members ?? [])
    .map((one) => one.name)
    .find((one) => (one as TypeScript.Identifier | undefined)?.text === name);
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

export class Probes {
  private readonly insertions: Insertion[] = [];
  private readonly names = new Map<Node, string>();

  constructor(private readonly program: Program) {}

  /** The nth probe is a pair of types: what the contract wants, and what the owner has. */
  add(n: number, { name, isStatic, isOfRelation }: ByNameMethod, owner: Owner, trait: Named): void {
    const { ts } = this.program;
    const isOwn = !owner.getSourceFile().isDeclarationFile;
    const type = ts.isObjectLiteralExpression(owner)
      ? 'any'
      : isOwn
        ? '(typeof this)'
        : this.typeOf(owner);
    const [key, self] = [`[${JSON.stringify(name)}]`, `${type}["prototype"]`];
    const wanted = `import(${PACKAGE_TYPES}).AsMethod<${this.typeOf(trait)}${key}, ${isOfRelation ? 'any' : self}>`;
    const probe = `type ${PROBE}${n} = [${wanted}, ${isStatic ? type : self}${key}];`;
    if (ts.isObjectLiteralExpression(owner))
      this.insertions.push([fileOf(owner), owner.getStart() + 1, `${PROBE}${n}(){${probe}},`]);
    else if (isOwn) this.insertions.push([fileOf(owner), owner.end - 1, `;static{${probe}}`]);
    else this.append(trait, probe);
  }

  /** The program with the probes in it, and a function that gives each one's types there. */
  run(reopen: Reopen): [Program, (n: number, name: string) => readonly Type[]] {
    const texts = new Map<string, string>();
    for (const [file, insertions] of groupBy(this.insertions, ([file]) => file)) {
      const { text } = this.program.sourceFile(file)!;
      texts.set(
        file,
        withInsertions(
          text,
          insertions.map(([, position, added]) => [position, added]),
        ),
      );
    }
    const copy = texts.size > 0 ? reopen(texts) : this.program;
    const { ts, checker } = copy;
    const probes = new Map<string, TypeScript.TypeAliasDeclaration>();
    for (const file of texts.keys()) {
      walk(copy.sourceFile(file)!, (node) => {
        if (ts.isTypeAliasDeclaration(node) && node.name.text.startsWith(PROBE))
          probes.set(node.name.text, node);
      });
    }
    const elementsOf = (probe?: TypeScript.TypeAliasDeclaration): TypeScript.TypeNode[] =>
      Array.from((probe?.type as TypeScript.TupleTypeNode | undefined)?.elements ?? []);
    copy.expect('getTypeFromTypeNode', [...probes.values()].flatMap(elementsOf));
    const typesOf = (n: number, name: string): Type[] => {
      const probe = probes.get(PROBE + n);
      const [wanted, actual] = elementsOf(probe).map((node) => checker.getTypeFromTypeNode(node));
      if (!probe || !(actual.flags & (ts.TypeFlags.Any | ts.TypeFlags.Instantiable)))
        return [wanted, actual];
      // No type can be written for an object literal, nor for a class whose base is generic.
      const member = memberIn(probe.parent.parent?.parent, name);
      return member ? [wanted, checker.getTypeAtLocation(member)] : [];
    };
    return [copy, typesOf];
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
