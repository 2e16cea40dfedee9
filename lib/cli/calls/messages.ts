// The findings of `--calls`.
import { placeOf, shortened } from '../compiler/syntax';
import type { Node, Program } from '../compiler/program';
import type { Call } from '../compiler/survey';
import { distinct, firstFew } from '../format';
import type { Finding } from '../outcome';
import type { Failing } from './questions';
import type { Demand, UnionSite } from './sites';

const WAYS_SHOWN = 3;
const LONGEST_NAME = 30;
const MEMBERS_SHOWN = 12;

function nameOf(argument: Node, position: number): string {
  const text = shortened(argument.getText());
  return text.length > LONGEST_NAME ? `argument ${position + 1}` : text;
}

function conditionOf({ args }: Demand, failing: readonly Failing[]): string {
  const ways = distinct(failing.flatMap((one) => one.ways));
  const positions = args.flatMap(({ isEvident }, n) =>
    !isEvident && ways.some((way) => way[n]) ? n : [],
  );
  if (positions.length === 0) return '';
  const texts = positions.map((n) => nameOf(args[n].node, n));
  const cases = distinct(
    ways.map((way) => positions.map((n) => way[n] ?? 'anything').join(', ')),
  ).slice(0, WAYS_SHOWN);
  const more =
    failing.reduce((total, { count, ways }) => total + count - ways.length, ways.length) -
    WAYS_SHOWN;
  const wrap = (text: string): string => (positions.length > 1 ? `(${text})` : text);
  return ` when ${wrap(texts.join(', '))} is ${cases.map(wrap).join(' or ')}${more > 0 ? ` or ${more} more` : ''}`;
}

/** `unrun` is a declaration that never ran, and that might have mended the call. */
export function callFails(
  { ts }: Program,
  call: Call,
  demand: Demand,
  all: readonly Failing[],
  unrun: string | undefined,
): Finding {
  const certain = all.filter(({ isCertain }) => isCertain);
  const failing = certain.length > 0 ? certain : all;
  const [{ failure, ways, lineage }] = failing;
  const { expression } = call;
  const isChained =
    ts.isPropertyAccessExpression(expression) && ts.isCallExpression(expression.expression);
  const start = isChained ? expression.name : call;
  const text = shortened(call.getSourceFile().text.slice(start.getStart(), call.end));
  const tested = demand.args.find(({ isEvident }, n) => ways[0][n] && !isEvident);
  const test =
    failure.lacked && tested
      ? `, or test with hasTrait(${shortened(tested.node.getText())}, ${failure.lacked}) first`
      : '';
  const help =
    lineage[0] === 'Promise' ? `await the promise, or ${failure.help}` : failure.help + test;
  return {
    kind: 'call',
    severity: certain.length > 0 && !unrun ? 'error' : 'warning',
    message: `${text} ${certain.length > 0 ? 'fails' : 'can fail'}${conditionOf(demand, failing)}`,
    location: placeOf(start),
    detail: [
      ...(demand.parameter
        ? [`${failure.lines[0]}, which the type of ${demand.parameter} demands`]
        : failure.lines),
      ...(certain.length > 0
        ? []
        : [
            'it succeeds for other classes; TypeScript accepts any class that has the same members',
          ]),
      ...(unrun ? [`unless this runs first: ${unrun}`] : []),
    ].join('\n'),
    help: unrun ? `see that your program imports the module at ${unrun}, or ${help}` : help,
  };
}

export function unionHasGaps(
  { declaration, parameter }: UnionSite,
  names: readonly string[],
  help: string,
): Finding {
  return {
    kind: 'call',
    severity: 'warning',
    message: `${declaration.name.getText()} has no method for ${firstFew(distinct(names), MEMBERS_SHOWN)}, which its parameter ${parameter} accepts`,
    location: placeOf(declaration.name),
    help: `${help}, or narrow the type of ${parameter}`,
  };
}
