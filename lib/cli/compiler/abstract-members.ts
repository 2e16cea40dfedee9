// The abstract members that `tsc` lets a class or a `reify` leave out: those behind an interface of
// the class's name, those that two traits of one `mixin` both declare, those of a trait that the class
// does not name, such as a composite's part, and all of them for `reify` and for `new` on `mixin(…)` itself.
import type TypeScript from 'typescript';
import type { Finding } from '../outcome';
import { traitsAbove } from './about-traits';
import type { Origins } from './origins';
import type { Class, Node, Type } from './program';
import type { Survey } from './survey';
import { ancestorsOf, hasModifier, instanceTypeOf, nameOf, placeOf } from './syntax';
import { shortened, valueOf } from './syntax';

export interface MemberFinding {
  /** The class or the call, and the member that it lacks. */
  readonly owner: Node;
  readonly member: string;
  readonly finding: Finding;
}

type Member = TypeScript.NamedDeclaration & { readonly name: Node };

const IMPLEMENT = 'implement it, or make the class abstract';

function report(
  owner: Node,
  subject: string,
  missing: Member,
  help: string,
  verb = 'lacks',
): MemberFinding {
  const member = missing.name.getText();
  const finding: Finding = {
    kind: 'compiler',
    severity: 'error',
    message: `${subject} ${verb} the abstract member ${member} of ${nameOf(missing.parent as Class)}`,
    location: placeOf((owner as Class).name ?? owner),
    detail: missing.getText(),
    help,
  };
  return { owner, member, finding };
}

export class AbstractMembers {
  constructor(
    private readonly survey: Survey,
    private readonly origins: Origins,
  ) {}

  /** `traitsOf` gives the traits that a class had as the project ran. */
  find(traitsOf: (node: Class) => readonly Class[]): MemberFinding[] {
    const { classes, calls, declarations, program } = this.survey;
    const complete = classes.filter(
      (node) => !hasModifier(node, program.ts.SyntaxKind.AbstractKeyword),
    );
    return [
      ...complete.flatMap((node) => this.inClass(node, traitsOf(node))),
      ...calls.flatMap((node) => (program.ts.isNewExpression(node) ? this.inNew(node) : [])),
      ...[...declarations].flatMap(([node, role]) =>
        role === 'reify' ? this.inReify(node as TypeScript.CallExpression) : [],
      ),
    ];
  }

  private inClass(node: Class, traits: readonly Class[]): MemberFinding[] {
    const { program } = this.survey;
    const above = traitsAbove(node, this.survey, this.origins);
    const type = (above[0] ?? traits[0]) && instanceTypeOf(program, node);
    if (!type) return [];
    const interfaces: Node[] = program
      .declarationsOf(type.getSymbol())
      .filter((one) => program.ts.isInterfaceDeclaration(one));
    const lacked = above[0]
      ? this.leftAbstract(type, ({ parent }) => interfaces.includes(parent)).values()
      : [];
    return [
      ...Array.from(lacked, (member) => report(node, nameOf(node), member, IMPLEMENT)),
      ...traits
        .filter((trait) => !above.includes(trait))
        .flatMap((trait) => this.againstShape(node, type, trait)),
    ];
  }

  private againstShape(node: Class, type: Type, trait: Class): MemberFinding[] {
    const { program } = this.survey;
    const { checker } = program;
    const shape = instanceTypeOf(program, trait);
    return [...(shape ? this.leftAbstract(shape, () => false) : [])].flatMap(([name, member]) => {
      const [wanted, found] = [shape!, type].map((one) =>
        checker.getPropertiesOfType(one).find(({ escapedName }) => escapedName === name),
      );
      if (!found) return report(node, nameOf(node), member, IMPLEMENT);
      const fits = checker.isTypeAssignableTo(
        checker.getTypeOfSymbol(found),
        checker.getTypeOfSymbol(wanted!),
      );
      return fits ? [] : report(node, nameOf(node), member, 'give it that type', 'does not fit');
    });
  }

  private inNew(node: TypeScript.NewExpression): MemberFinding[] {
    const { program, roles } = this.survey;
    const made = valueOf(program, node.expression);
    if (!program.ts.isCallExpression(made) || roles.of(made) !== 'mixin') return [];
    const lacked = this.leftAbstract(program.checker.getTypeAtLocation(node), () => false);
    const help = `write a class that extends ${shortened(made.getText())}, and implement it there`;
    return Array.from(lacked.values(), (member) =>
      report(node, shortened(node.getText()), member, help),
    );
  }

  private inReify(node: TypeScript.CallExpression): MemberFinding[] {
    const { checker, ts } = this.survey.program;
    const [trait, members] = Array.from(node.arguments);
    const given = members && checker.getTypeAtLocation(members);
    if (!trait || given?.flags & ts.TypeFlags.Any) return [];
    const lacked = this.leftAbstract(checker.getTypeAtLocation(node), () => false);
    for (const property of given ? checker.getPropertiesOfType(given) : []) {
      const isBlank = checker.getTypeOfSymbol(property).flags & ts.TypeFlags.Undefined;
      const wanted = lacked.get(property.escapedName);
      if (!(isBlank && wanted && ts.isMethodDeclaration(wanted)))
        lacked.delete(property.escapedName);
    }
    return Array.from(lacked.values(), (member) => {
      const isProtected = hasModifier(member, ts.SyntaxKind.ProtectedKeyword);
      const help = `${isProtected ? 'make it public, and ' : ''}add it to the members`;
      return report(node, `reify(${trait.getText()}, …)`, member, help);
    });
  }

  /** The abstract members of a type's traits that none of its classes implements. */
  private leftAbstract(
    type: Type,
    isOnlyClaimed: (member: Member) => boolean,
  ): Map<unknown, Member> {
    const { program } = this.survey;
    const { ts, checker } = program;
    const abstract = new Map<unknown, Member>();
    const concrete = new Set<unknown>();
    for (const property of ancestorsOf(program, type).flatMap((one) =>
      checker.getPropertiesOfType(one),
    )) {
      for (const member of program.declarationsOf(property) as Member[]) {
        if (!hasModifier(member, ts.SyntaxKind.AbstractKeyword)) {
          if (!isOnlyClaimed(member)) concrete.add(property.escapedName);
        } else if (
          !(property.flags & ts.SymbolFlags.Optional) &&
          this.origins.isTrait(member.parent as Class, this.survey)
        ) {
          abstract.set(property.escapedName, member);
        }
      }
    }
    for (const name of concrete) abstract.delete(name);
    return abstract;
  }
}
