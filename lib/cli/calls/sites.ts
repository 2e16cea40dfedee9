// The places in a module that raise a question: calls, and functions that are passed as values.
import type TypeScript from 'typescript';
import type { Node, Type } from '../compiler/program';
import { isOfThisPackage } from '../compiler/roles';
import type { Call, Survey } from '../compiler/survey';
import { bare, isConst, memoised, placeOf, shortened } from '../compiler/syntax';
import type { Place } from '../outcome';
import { Arguments, type Argument, type Reader } from './arguments';
import { boundsOf } from './bounds';
import { Guards } from './guards';
import { handoversIn } from './handovers';
import { linksAmong } from './links';
import { matchedBy, parametersOf } from './parameters';
import type { Doubt, Fact, Member, Question, Reference } from './questions';
import type { Reason } from './reasons';
import { calleeNamedBy, type Context } from './references';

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
  readonly demands: readonly Demand[];
}

type Bound = readonly [parameter: string, position: number, trait: Reference];

/** Makes the question about some positions of a call. */
type Ask = (subject: Reference, positions?: readonly number[]) => Demand;

const LONGEST_NAME = 30;

function nameOf(text: string, position: number): string {
  return text.length > LONGEST_NAME ? `argument ${position + 1}` : shortened(text);
}

function isPresent({ shape: { kind } }: Member): boolean {
  return kind !== 'Null' && kind !== 'Undefined';
}

function questionOf(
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

export class Sites {
  private readonly args: Arguments;

  constructor(
    private readonly context: Context,
    private readonly survey: Survey,
    private readonly reader: Reader,
  ) {
    this.args = new Arguments(context, reader);
  }

  all(): Site[] {
    const { survey } = this;
    return [
      ...survey.calls.flatMap((call) => this.ofCall(call) ?? []),
      ...handoversIn(survey).flatMap((node) => this.ofValue(node) ?? []),
    ];
  }

  private ofCall(call: Call): Site | undefined {
    const { program } = this.context;
    const { ts, checker } = program;
    const callee = bare(program, call.expression);
    const via =
      ts.isPropertyAccessExpression(callee) && ts.isCallExpression(call) && callee.name.text;
    const isIndirect =
      via &&
      ['call', 'apply', 'bind'].includes(via) &&
      checker.getTypeAtLocation(callee.expression).getCallSignatures().length > 0;
    const target = isIndirect ? callee.expression : call.expression;
    const nodes = Array.from<Node>(call.arguments ?? []).slice(isIndirect ? 1 : 0);
    const isSpread = nodes.some((node) => ts.isSpreadElement(node));
    const unproved = isIndirect && via !== 'call' ? 'value' : isSpread ? 'spread' : undefined;
    const ask: Ask = (subject, positions) =>
      unproved
        ? { question: { subject, args: [] }, names: [], unproved }
        : this.demandOn(
            call,
            subject,
            positions ? positions.flatMap((n) => nodes[n] ?? []) : nodes,
          );
    const bounds = nodes[0] ? this.boundsOfCall(call, target, !isIndirect) : [];
    const demands = [
      ...(ts.isNewExpression(call) ? [] : this.dispatchOf(target, ask)),
      ...this.demandsOf(bounds, ask),
    ];
    if (demands.length === 0) return undefined;
    const isChained =
      ts.isPropertyAccessExpression(callee) && ts.isCallExpression(callee.expression);
    const start = isChained ? callee.name : call;
    const text = shortened(this.survey.file.text.slice(start.getStart(), call.end));
    return { text, location: placeOf(start), demands };
  }

  /** A function that is handed on is checked against the parameters of the type that it is given. */
  private ofValue(node: TypeScript.Expression): Site | undefined {
    const { program, roles } = this.context;
    const { ts, checker } = program;
    const isName =
      ts.isIdentifier(node) ||
      ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node);
    const signatures = isName ? this.signaturesOf(checker.getTypeAtLocation(node)) : [];
    if (signatures.length === 0 || this.isOnlyNamed(node)) return undefined;
    const ask: Ask = (subject, positions) => {
      const wanted = checker.getContextualType(node);
      const isOwnType =
        !wanted || wanted === checker.getTypeAtLocation(node) || roles.isTraitFunction(wanted);
      const [signature, other] = isOwnType
        ? []
        : checker.getNonNullableType(wanted).getCallSignatures();
      const parameters = parametersOf(program.declarationOf(signature));
      if (!signature || other || parameters.some(({ dotDotDotToken }) => dotDotDotToken))
        return { question: { subject, args: [] }, names: [], unproved: 'value' };
      const given = signature.getParameters();
      const chosen = (positions ?? [...given.keys()]).filter((position) => given[position]);
      const args = chosen.map((n) => this.args.ofType(checker.getTypeOfSymbol(given[n])));
      const matched = chosen.map((n) => matchedBy(this.context, this.survey, node, n));
      const facts = matched.flatMap(({ tests }, position) =>
        tests.map((test): Fact => ({ kind: 'test', position, test, holds: true })),
      );
      const doubts = matched.flatMap(({ doubt }, n): Doubt[] =>
        doubt ? [{ paths: [[n]], when: doubt, reason: 'guard' }] : [],
      );
      const names = chosen.map((n) => (n === 0 ? 'its first argument' : `its argument ${n + 1}`));
      return { question: questionOf(subject, args, facts, doubts), names };
    };
    const bounds = signatures.flatMap((one) => this.boundsIn(one));
    const demands = [...this.dispatchOf(node, ask, false), ...this.demandsOf(bounds, ask)];
    if (demands.length === 0) return undefined;
    return { text: shortened(node.getText()), location: placeOf(node), isValue: true, demands };
  }

  /** Whether the calls of a value are followed all the same, or this package only asks about it. */
  private isOnlyNamed(node: Node): boolean {
    const { program } = this.context;
    const { ts, checker } = program;
    const { parent } = node;
    if (isConst(program, parent)) return !parent.type;
    if (!ts.isCallExpression(parent)) return false;
    const isBody = this.survey.declarations.get(parent) === 'method';
    const [callee] = this.signaturesOf(checker.getTypeAtLocation(parent.expression));
    return (
      !isBody &&
      !!callee &&
      isOfThisPackage(callee) &&
      !calleeNamedBy(this.context, parent.expression)
    );
  }

  private dispatchOf(callee: Node, ask: Ask, isCalled = true): Demand[] {
    const { program, roles } = this.context;
    const subject = calleeNamedBy(this.context, callee);
    if (subject) return [ask(subject)];
    const type = program.checker.getTypeAtLocation(callee);
    const isOptional = type.flags & program.ts.TypeFlags.Union;
    return roles.isTraitFunction(isOptional ? type.getNonNullableType() : type)
      ? [{ names: [], unproved: isCalled ? 'callee' : 'value' }]
      : [];
  }

  private demandsOf(bounds: readonly Bound[], ask: Ask): Demand[] {
    return bounds.flatMap(([parameter, position, trait]) => {
      const demand = { ...ask(trait, [position]), parameter };
      if (demand.unproved) return demand;
      const domain = demand.question!.args[0]?.filter(isPresent) ?? [];
      return domain[0] ? { ...demand, question: { ...demand.question!, args: [domain] } } : [];
    });
  }

  private demandOn(call: Call, subject: Reference, nodes: readonly Node[]): Demand {
    const { context, survey, reader } = this;
    const args = nodes.map((node) => this.args.describe(node));
    const subjects = nodes.flatMap((node, position) => this.args.subjectsOf(node, [position]));
    const guards = new Guards(context, survey, reader.writes, call, subjects);
    guards.learn(reader.conditions.over(call));
    const doubts = [...guards.doubts, ...linksAmong(context, subjects)];
    return {
      question: questionOf(subject, args, guards.facts, doubts),
      names: nodes.map((node, n) => (args[n].isEvident ? undefined : nameOf(node.getText(), n))),
    };
  }

  /** Resolving a call is costly, and only an overloaded one with some bound needs it. */
  private boundsOfCall(call: Call, callee: Node, canResolve: boolean): Bound[] {
    const { ts, checker, declarationOf } = this.context.program;
    const type = checker.getTypeAtLocation(callee);
    const constructs = ts.isNewExpression(call) || callee.kind === ts.SyntaxKind.SuperKeyword;
    const all = constructs
      ? type.getConstructSignatures().flatMap((one) => declarationOf(one) ?? [])
      : this.signaturesOf(type);
    const bounds = all.flatMap((one) => this.boundsIn(one));
    if (bounds.length === 0 || all.length === 1 || !canResolve) return bounds;
    const resolved = declarationOf(checker.getResolvedSignature(call));
    return resolved ? this.boundsIn(resolved) : [];
  }

  private signaturesOf(type: Type): TypeScript.SignatureDeclaration[] {
    return this.context.roles.signaturesOf(type);
  }

  private readonly boundsIn = memoised((signature: TypeScript.SignatureDeclaration): Bound[] =>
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
}
