// What must hold where a function is called or handed on.
import type TypeScript from 'typescript';
import type { Class, Node, Type } from '../compiler/program';
import { isOfThisPackage } from '../compiler/roles';
import { hasModifier, memoised } from '../compiler/syntax';
import type { Place } from '../outcome';
import type { Argument } from './arguments';
import { boundsOf } from './bounds';
import { parametersOf } from './parameters';
import type { Doubt, Fact, Question, Reference } from './questions';
import type { Reason } from './reasons';
import { calleeOfSymbol, type Context } from './references';
import { isPresent } from './shapes';

/** One thing that must hold of a call. */
export interface Demand {
  /** It is absent if the compiler cannot say what is called. */
  readonly question?: Question;
  /** Set if it cannot be proved, whatever the answer. */
  readonly unproved?: Reason;
  /** How a message names each argument. One that shows what it is has no name. */
  readonly names: readonly (string | undefined)[];
  /** For a bound, its parameter. */
  readonly parameter?: string;
}

export interface Site {
  readonly text: string;
  readonly location: Required<Place>;
  /** Set if the function is passed as a value. */
  readonly isValue?: boolean;
  /** The specifiers that its module has loaded by then, with `import()` or `require`. */
  readonly after?: readonly string[];
  readonly demands: readonly Demand[];
}

export type Bound = readonly [parameter: string, position: number, trait: Reference];

/** Makes the question about some positions of a call. */
export type Ask = (subject: Reference, positions?: readonly number[]) => Demand;

export function questionOf(
  subject: Reference,
  args: readonly Argument[],
  facts: readonly Fact[],
  doubts: readonly Doubt[],
): Question {
  const isTold = (position: number): boolean =>
    facts.some((fact) => fact.kind === 'test' && fact.position === position);
  return {
    subject,
    args: args.map(({ domain }) => domain),
    facts: [
      ...facts,
      ...args.flatMap(({ tests }, position) =>
        tests.map((test): Fact => ({ kind: 'test', position, test, holds: true })),
      ),
    ],
    doubts: [
      ...doubts,
      // A type that is marked by a test which is understood needs no doubt.
      ...args.flatMap(({ doubt }, position): Doubt[] =>
        doubt && (doubt.isBelow || !isTold(position))
          ? [{ ...doubt, paths: [[position]], reason: 'guard' }]
          : [],
      ),
    ],
  };
}

/** The question only tells whether the subject is an ordinary function. */
export function unprovedDemand(subject: Reference, unproved: Reason): Demand {
  return { question: { subject, args: [] }, names: [], unproved };
}

export class Demands {
  constructor(private readonly context: Context) {}

  /** `subject` is the function, if its name shows which it is. Its type may still show that it dispatches. */
  ofDispatch(subject: Reference | undefined, type: Type, ask: Ask, otherwise: Reason): Demand[] {
    if (subject) return [ask(subject)];
    const { program, roles } = this.context;
    const isOptional = type.flags & program.ts.TypeFlags.Union;
    if (roles.isTraitFunction(isOptional ? type.getNonNullableType() : type))
      return [{ names: [], unproved: otherwise }];
    const contract = this.contractBehind(roles.signaturesOf(type)[0]);
    return contract ? [unprovedDemand(contract, otherwise)] : [];
  }

  ofBounds(bounds: readonly Bound[], ask: Ask): Demand[] {
    return bounds.flatMap(([parameter, position, trait]) => {
      const { question, names, unproved } = ask(trait, [position]);
      if (unproved) return { names, unproved };
      const domain = question!.args[0]?.filter(isPresent) ?? [];
      return domain[0] ? { question: { ...question!, args: [domain] }, names, parameter } : [];
    });
  }

  readonly boundsIn = memoised((signature: TypeScript.SignatureDeclaration): Bound[] =>
    isOfThisPackage(signature) || this.context.program.isDefaultLibrary(signature.getSourceFile())
      ? []
      : parametersOf(signature).flatMap((parameter, position) =>
          boundsOf(this.context, parameter).map((trait): Bound => [
            parameter.name.getText(),
            position,
            trait,
          ]),
        ),
  );

  /** The static member of a trait that has this signature written in it. */
  private readonly contractBehind = memoised((signature: Node | undefined) => {
    const { program, origins } = this.context;
    const { ts, checker } = program;
    const member = signature && (ts.isMethodDeclaration(signature) ? signature : signature.parent);
    const isOfTrait =
      member &&
      hasModifier(member, ts.SyntaxKind.StaticKeyword) &&
      origins.isTrait(member.parent as Class, this.context);
    const name = isOfTrait && (member as TypeScript.PropertyDeclaration).name;
    return name ? calleeOfSymbol(this.context, checker.getSymbolAtLocation(name)) : undefined;
  });
}
