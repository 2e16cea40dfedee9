// The calls of a module that raise a question.
import type { Node } from '../compiler/program';
import type { Call, Survey } from '../compiler/survey';
import { bare, placeOf, shortened } from '../compiler/syntax';
import type { Arguments, Reader } from './arguments';
import { questionOf, unprovedDemand } from './demands';
import type { Ask, Bound, Demand, Demands, Site } from './demands';
import { Guards } from './guards';
import { loadedBefore } from './late-imports';
import { linksAmong } from './links';
import type { Reference } from './questions';
import { calleeNamedBy, type Context } from './references';

const LONGEST_NAME = 30;

function nameOf(text: string, position: number): string {
  return text.length > LONGEST_NAME ? `argument ${position + 1}` : shortened(text);
}

export class Sites {
  constructor(
    private readonly context: Context,
    private readonly survey: Survey,
    private readonly reader: Reader,
    private readonly args: Arguments,
    private readonly demands: Demands,
  ) {}

  ofCall(call: Call): Site | undefined {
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
        ? unprovedDemand(subject, unproved)
        : this.demandOn(
            call,
            subject,
            positions ? positions.flatMap((n) => nodes[n] ?? []) : nodes,
          );
    const bounds = call.arguments?.length ? this.boundsOfCall(call, target, !isIndirect) : [];
    const type = checker.getTypeAtLocation(target);
    const demands = [
      ...(ts.isNewExpression(call)
        ? []
        : this.demands.ofDispatch(calleeNamedBy(this.context, target), type, ask, 'callee')),
      ...this.demands.ofBounds(bounds, ask),
    ];
    if (demands.length === 0) return undefined;
    const isChained =
      ts.isPropertyAccessExpression(callee) && ts.isCallExpression(callee.expression);
    const start = isChained ? callee.name : call;
    const text = shortened(this.survey.file.text.slice(start.getStart(), call.end));
    return { text, location: placeOf(start), demands, after: loadedBefore(this.survey, call) };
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
    const { program, roles } = this.context;
    const { ts, checker, declarationOf } = program;
    const { boundsIn } = this.demands;
    const type = checker.getTypeAtLocation(callee);
    const constructs = ts.isNewExpression(call) || callee.kind === ts.SyntaxKind.SuperKeyword;
    const all = constructs ? roles.constructorsOf(type) : roles.signaturesOf(type);
    const bounds = all.flatMap(boundsIn);
    // Any member of a union may be the one that is called.
    const isOverloaded = canResolve && all.length > 1 && !(type.flags & ts.TypeFlags.Union);
    if (bounds.length === 0 || !isOverloaded) return bounds;
    const resolved = declarationOf(checker.getResolvedSignature(call));
    return resolved ? boundsIn(resolved) : [];
  }
}
