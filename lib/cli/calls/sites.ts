// The places in a module that raise a question: calls, and trait functions that take a union.
import type TypeScript from 'typescript';
import type { Node } from '../compiler/program';
import { isOfThisPackage } from '../compiler/roles';
import type { Call, Survey } from '../compiler/survey';
import { bare, memoised, symbolOf } from '../compiler/syntax';
import { UNKNOWN, type Argument, type Arguments } from './arguments';
import { boundsOf } from './bounds';
import type { Guards } from './guards';
import type { Member, Question, Reference } from './questions';
import { calleeNamedBy, referenceToDeclaration, type Context } from './references';
import { rootOf } from './writes';

/** One thing that must hold of a call. It has no question if the compiler cannot say what is called. */
export interface Demand {
  readonly question?: Question;
  /** The arguments that the question is about. */
  readonly args: readonly (Argument & { readonly node: Node })[];
  /** For each argument, what it comes from. The types of two with one source need not vary apart. */
  readonly sources?: readonly unknown[];
  /** For a bound, its parameter. */
  readonly parameter?: string;
}

export interface CallSite {
  readonly call: Call;
  readonly demands: readonly Demand[];
}

export interface UnionSite {
  readonly declaration: TypeScript.VariableDeclaration;
  readonly parameter: string;
  /** For each member of the union, a question for each number of arguments that a call can have. */
  readonly members: readonly (readonly [Member, readonly Question[]])[];
}

function isNothing({ shape }: Member): boolean {
  return shape?.kind === 'Null' || shape?.kind === 'Undefined';
}

function parametersOf(
  signature: TypeScript.SignatureDeclaration | undefined,
): TypeScript.ParameterDeclaration[] {
  return Array.from(signature?.parameters ?? []).filter(({ name }) => name.getText() !== 'this');
}

export class Sites {
  constructor(
    private readonly context: Context,
    private readonly args: Arguments,
  ) {}

  callsIn({ calls }: Survey, guards: Guards): CallSite[] {
    const { program } = this.context;
    program.expect(
      'getSymbolAtLocation',
      calls.map(({ expression }) => bare(program, expression)),
    );
    program.expect(
      'getTypeAtLocation',
      calls.map(({ expression }) => expression),
    );
    return calls.flatMap((call) => {
      const nodes = Array.from(call.arguments ?? []);
      const describe = (node: Node): Demand['args'][number] => ({
        ...this.args.describe(node, guards.about(bare(program, node))),
        node,
      });
      const demands = [
        ...this.dispatchOf(call, nodes, describe),
        ...this.boundsOn(call, nodes, describe),
      ];
      return demands.length > 0 ? { call, demands } : [];
    });
  }

  unionsIn({ functions }: Survey): UnionSite[] {
    const { program } = this.context;
    const { ts, checker } = program;
    return functions.flatMap((declaration) => {
      const subject = referenceToDeclaration(this.context, declaration)!;
      return checker
        .getTypeAtLocation(declaration.name)
        .getCallSignatures()
        .flatMap((signature) => {
          const parameters = parametersOf(program.declarationOf(signature));
          const required = parameters.filter(
            (one) => !one.questionToken && !one.dotDotDotToken,
          ).length;
          return parameters.flatMap((parameter, position) => {
            const type = checker.getTypeOfSymbol(signature.getParameters()[position]);
            const members =
              parameter.dotDotDotToken || type.flags & ts.TypeFlags.Boolean
                ? []
                : this.args.declared(type);
            if (members.length < 2) return [];
            const counts = [...new Set([Math.max(required, position + 1), parameters.length])];
            const ask = (member: Member): Question[] =>
              counts.map((length) => ({
                subject,
                args: Array.from({ length }, (_, n) => [n === position ? member : UNKNOWN]),
              }));
            return {
              declaration,
              parameter: parameter.name.getText(),
              members: members.map((member) => [member, ask(member)] as const),
            };
          });
        });
    });
  }

  private dispatchOf(
    call: Call,
    nodes: readonly Node[],
    describe: (node: Node) => Demand['args'][number],
  ): Demand[] {
    const { program, roles } = this.context;
    const { ts, checker } = program;
    if (ts.isNewExpression(call)) return [];
    const subject = calleeNamedBy(this.context, call.expression);
    if (!subject)
      return roles.isTraitFunction(checker.getTypeAtLocation(call.expression))
        ? [{ args: [] }]
        : [];
    // A spread hides how many arguments there are, and where each one is.
    const args = nodes.some((node) => ts.isSpreadElement(node))
      ? nodes.map((node) => ({ node, members: [], isEvident: false, isTested: true }))
      : nodes.map(describe);
    const sources = args.map(({ node, members }) =>
      members.length > 1 ? this.sourceOf(node) : node,
    );
    return [{ question: { subject, args: args.map(({ members }) => members) }, args, sources }];
  }

  /** A type parameter, an object that was taken apart, or else the variable that the argument starts from. */
  private sourceOf(argument: Node): unknown {
    const { program } = this.context;
    const symbol = symbolOf(program, argument);
    const declared = symbol && program.checker.getTypeOfSymbol(symbol);
    if (declared && declared.flags & program.ts.TypeFlags.TypeParameter) return declared;
    const root = rootOf(program, argument);
    const [declaration] = program.ts.isIdentifier(root)
      ? program.declarationsOf(symbolOf(program, root))
      : [];
    if (!declaration) return root.kind === program.ts.SyntaxKind.ThisKeyword ? root.kind : root;
    return program.ts.isBindingElement(declaration) ? declaration.parent : declaration;
  }

  private boundsOn(
    call: Call,
    nodes: readonly Node[],
    describe: (node: Node) => Demand['args'][number],
  ): Demand[] {
    const { program } = this.context;
    const signature = nodes.length > 0 ? this.signatureWithBounds(call) : undefined;
    return (signature ? this.boundsIn(signature) : []).flatMap(
      ([parameter, position, subject]): Demand[] => {
        if (nodes.slice(0, position + 1).some((node) => program.ts.isSpreadElement(node)))
          return [{ args: [] }];
        const argument = nodes[position] && describe(nodes[position]);
        const members = argument?.members.filter((member) => !isNothing(member)) ?? [];
        return members.length > 0
          ? [{ question: { subject, args: [members] }, args: [argument], parameter }]
          : [];
      },
    );
  }

  /** Resolving a call is costly, and only an overloaded one with some bound needs it. */
  private signatureWithBounds(call: Call): TypeScript.SignatureDeclaration | undefined {
    const { ts, checker, declarationOf } = this.context.program;
    const callee = checker.getTypeAtLocation(call.expression);
    const constructs =
      ts.isNewExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword;
    const present = callee.flags & ts.TypeFlags.Union ? callee.getNonNullableType() : callee;
    const all = (constructs ? present.getConstructSignatures() : present.getCallSignatures()).map(
      declarationOf,
    );
    if (!all.some((one) => one && this.boundsIn(one).length > 0)) return undefined;
    return all.length > 1 ? declarationOf(checker.getResolvedSignature(call)) : all[0];
  }

  private readonly boundsIn = memoised(
    (signature: TypeScript.SignatureDeclaration): [string, number, Reference][] =>
      isOfThisPackage(signature) || this.context.program.isDefaultLibrary(signature.getSourceFile())
        ? []
        : parametersOf(signature).flatMap((parameter, position) =>
            boundsOf(this.context, parameter).map((trait): [string, number, Reference] => [
              parameter.name.getText(),
              position,
              trait,
            ]),
          ),
  );
}
