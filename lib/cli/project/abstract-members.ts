// The abstract members that `tsc` lets a class or a `reify` leave out: those behind an interface of
// the class's name, those that two traits of one `mixin` both declare, and all of them for `reify`.
import type TypeScript from 'typescript';
import type { Finding, Place } from '../outcome';
import { placeAt, type Program } from './programs';

export interface MemberFinding extends Finding {
  readonly location: Required<Place>;
  /** The class or the call, and the member that it lacks. */
  readonly owner: string;
  readonly member: string;
}

export interface MemberSurvey {
  readonly findings: MemberFinding[];
  /** The names of the traits' instance members. */
  readonly names: Set<string>;
  /** The start and end of each call of `mixin` or `reify`, and each interface that gives a class a trait. */
  readonly spans: [Required<Place>, Required<Place>][];
}

/** By the name of the function: the name of its type. */
const FUNCTIONS: Readonly<Record<string, string>> = { mixin: 'MixinFn', reify: 'ReifyFn' };

type Member = TypeScript.NamedDeclaration & { readonly name: TypeScript.Node };

class Surveyor implements MemberSurvey {
  readonly findings: MemberFinding[] = [];
  readonly names = new Set<string>();
  readonly spans: MemberSurvey['spans'] = [];

  constructor(
    private readonly program: Program,
    private readonly traits: ReadonlySet<string>,
  ) {}

  visitFile(file: TypeScript.SourceFile): void {
    const { syntax } = this.program;
    const callees = new Set(Object.keys(FUNCTIONS));
    const visit = (node: TypeScript.Node): void => {
      if (syntax.isImportSpecifier(node) && callees.has(node.propertyName?.text ?? '')) {
        callees.add(node.name.text);
      }
      if (syntax.isClassDeclaration(node) || syntax.isClassExpression(node)) this.visitClass(node);
      if (syntax.isCallExpression(node)) {
        const { expression } = node;
        const name = syntax.isPropertyAccessExpression(expression) ? expression.name : expression;
        if (syntax.isIdentifier(name) && callees.has(name.text)) this.visitCall(node);
      }
      node.forEachChild(visit);
    };
    visit(file);
  }

  private visitClass(node: TypeScript.ClassLikeDeclaration): void {
    const { checker, syntax } = this.program;
    const symbol = checker.getTypeAtLocation(node).getSymbol();
    const type = symbol && checker.getDeclaredTypeOfSymbol(symbol);
    if (!type || !this.hasTraits(type)) return;
    const interfaces: TypeScript.Node[] = this.program
      .declarationsOf(symbol)
      .filter((one) => syntax.isInterfaceDeclaration(one));
    for (const one of interfaces) this.addSpan(one);
    const { AbstractKeyword, DeclareKeyword } = syntax.SyntaxKind;
    const isComplete =
      !this.hasModifier(node, AbstractKeyword) && !this.hasModifier(node, DeclareKeyword);
    const lacked = this.leftAbstract(type, ({ parent }) => interfaces.includes(parent));
    const owner = node.name?.text ?? 'An anonymous class';
    for (const member of isComplete ? lacked.values() : []) {
      this.report(node.name ?? node, owner, member, 'implement it, or make the class abstract');
    }
  }

  private visitCall(node: TypeScript.CallExpression): void {
    const { checker, syntax } = this.program;
    const callee = checker.getTypeAtLocation(node.expression).getSymbol()?.name ?? '';
    if (!Object.values(FUNCTIONS).includes(callee)) return;
    this.addSpan(node);
    const [trait, members] = node.arguments;
    const given = members && checker.getTypeAtLocation(members);
    if (callee !== FUNCTIONS.reify || !trait || given?.flags & syntax.TypeFlags.Any) return;
    const lacked = this.leftAbstract(checker.getTypeAtLocation(node), () => false);
    for (const { escapedName } of given ? checker.getPropertiesOfType(given) : []) {
      lacked.delete(escapedName);
    }
    for (const member of lacked.values()) {
      const isProtected = this.hasModifier(member, syntax.SyntaxKind.ProtectedKeyword);
      const help = `${isProtected ? 'make it public, and ' : ''}add it to the members`;
      this.report(node, `reify(${trait.getText()}, …)`, member, help);
    }
  }

  /** The abstract members of a type's traits that none of its classes implements. */
  private leftAbstract(
    type: TypeScript.Type,
    isOnlyClaimed: (member: Member) => boolean,
  ): Map<unknown, Member> {
    const { program } = this;
    const { SyntaxKind, SymbolFlags } = program.syntax;
    const ancestors = this.ancestorsOf(type);
    const abstract = new Map<unknown, Member>();
    const concrete = new Set<unknown>();
    for (const property of ancestors.flatMap((one) => program.checker.getPropertiesOfType(one))) {
      for (const member of program.declarationsOf(property) as Member[]) {
        const isOfTrait = this.traits.has(classNameOf(member));
        if (isOfTrait) this.names.add(property.name);
        if (!this.hasModifier(member, SyntaxKind.AbstractKeyword)) {
          if (!isOnlyClaimed(member)) concrete.add(property.escapedName);
        } else if (isOfTrait && !(property.flags & SymbolFlags.Optional)) {
          abstract.set(property.escapedName, member);
        }
      }
    }
    for (const name of concrete) abstract.delete(name);
    return abstract;
  }

  /** The type, and all that it extends or is an intersection of. */
  private ancestorsOf(type: TypeScript.Type): TypeScript.Type[] {
    const { checker, syntax, partsOf } = this.program;
    const found = new Set([type]);
    for (const one of found) {
      const symbol = one.getSymbol();
      const isNamed =
        symbol && symbol.flags & (syntax.SymbolFlags.Class | syntax.SymbolFlags.Interface);
      const parts = one.flags & syntax.TypeFlags.Intersection ? partsOf(one) : [];
      const bases = isNamed ? checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() : parts;
      for (const base of bases ?? []) found.add(base);
    }
    return [...found];
  }

  private hasTraits(type: TypeScript.Type): boolean {
    return this.ancestorsOf(type).some((one) => this.traits.has(one.getSymbol()?.name ?? ''));
  }

  private addSpan(node: TypeScript.Node): void {
    const file = node.getSourceFile();
    this.spans.push([placeAt(file, node.getStart()), placeAt(file, node.end)]);
  }

  private hasModifier(node: TypeScript.Node, kind: TypeScript.SyntaxKind): boolean {
    return !!(node as TypeScript.ClassDeclaration).modifiers?.some((one) => one.kind === kind);
  }

  private report(at: TypeScript.Node, owner: string, missing: Member, help: string): void {
    const member = missing.name.getText();
    this.findings.push({
      kind: 'compiler',
      severity: 'error',
      message: `${owner} lacks the abstract member ${member} of ${classNameOf(missing)}`,
      location: placeAt(at.getSourceFile(), at.getStart()),
      detail: missing.getText(),
      help,
      owner,
      member,
    });
  }
}

function classNameOf({ parent }: TypeScript.Node): string {
  return (parent as TypeScript.ClassDeclaration).name?.text ?? '';
}

/** `traits` are the names of the traits that the project declared as it loaded. */
export function surveyMembers(
  programs: readonly Program[],
  files: readonly string[],
  traits: readonly string[],
): MemberSurvey {
  const surveyors = programs.map((program) => new Surveyor(program, new Set(traits)));
  for (const path of files) {
    const index = programs.findIndex((program) => program.sourceFile(path));
    surveyors[index]?.visitFile(programs[index].sourceFile(path)!);
  }
  return {
    findings: surveyors.flatMap(({ findings }) => findings),
    names: new Set(surveyors.flatMap(({ names }) => [...names])),
    spans: surveyors.flatMap(({ spans }) => spans),
  };
}
