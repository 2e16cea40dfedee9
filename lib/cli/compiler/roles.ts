// Tells this package's functions by their types, and so under any name and through any re-export.
import type TypeScript from 'typescript';
import { packageOf } from '../project/workspace';
import type { Node, Program, Type } from './program';
import { fileOf, memoised } from './syntax';

/** By the name of the function, the method or the interface that has the call signature. */
const ROLES = {
  trait: 'trait TraitDeclarer ListingTraitDeclarer',
  /** What gives a class a trait once it is applied. */
  assignment: 'Assigner assignTo Deriver KeyedDeriver',
  implement: 'implement',
  method: 'when prefer',
  mixin: 'mixin',
  reify: 'reify',
  other: `assign contentsOf ContractDeclarer derive examples ExamplesDeclarer examplesFor field
    FieldDeclarer Implementer KeyedFieldDeclarer law MethodDeclarer provided required traitfn variant`,
  hasTrait: 'hasTrait',
  /** What asks about types, and not about a value. */
  query: 'hasMethod predictCall traitOf',
  positive: 'Positive',
  negative: 'Negative Not',
};

export type Role = keyof typeof ROLES;

const BY_NAME = new Map(
  Object.entries(ROLES).flatMap(([role, names]) =>
    names.split(/\s+/).map((name) => [name, role as Role] as const),
  ),
);
const QUERIES: readonly (Role | undefined)[] = [
  undefined,
  'hasTrait',
  'query',
  'positive',
  'negative',
];

export function isDeclaring(role: Role | undefined): boolean {
  return !QUERIES.includes(role);
}

export function isOfThisPackage(node: Node): boolean {
  const isDeclarations = node.getSourceFile().isDeclarationFile;
  return isDeclarations && packageOf(fileOf(node))?.fields.name === 'binary-traits';
}

export class Roles {
  constructor(private readonly program: Program) {}

  /** Of what a call calls, or of what a decorator is. */
  of(node: TypeScript.CallExpression | TypeScript.Decorator): Role | undefined {
    return this.ofType(this.program.checker.getTypeAtLocation(node.expression));
  }

  /** Whether a type has a property of this name that this package declared. */
  hasMark(type: Type, name: string): boolean {
    const { checker, declarationsOf } = this.program;
    const mark = checker.getPropertiesOfType(type).find((property) => property.name === name);
    return declarationsOf(mark).some(isOfThisPackage);
  }

  readonly isTraitFunction = memoised((type: Type) => this.hasMark(type, 'methodFor'));

  /** The declarations of a type's call signatures. One that may be `undefined` has them too. */
  readonly signaturesOf = memoised((type: Type): TypeScript.SignatureDeclaration[] => {
    const { ts, declarationOf, partsOf } = this.program;
    const { Union, Object, Intersection, Instantiable } = ts.TypeFlags;
    if (type.flags & Union) return partsOf(type).flatMap(this.signaturesOf);
    if (!(type.flags & (Object | Intersection | Instantiable))) return [];
    return type.getCallSignatures().flatMap((signature) => declarationOf(signature) ?? []);
  });

  readonly constructorsOf = memoised((type: Type): TypeScript.SignatureDeclaration[] =>
    type
      .getConstructSignatures()
      .flatMap((signature) => this.program.declarationOf(signature) ?? []),
  );

  private readonly ofType = memoised((type: Type) => {
    const [declaration] = this.signaturesOf(type);
    if (!declaration || !isOfThisPackage(declaration)) return undefined;
    const name = declaration.name ?? (declaration.parent as TypeScript.InterfaceDeclaration).name;
    return BY_NAME.get((name as TypeScript.Identifier | undefined)?.text ?? '');
  });
}
