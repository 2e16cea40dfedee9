// With a compiler in another process, one round trip for each kind of question takes the place of one
// for each question.
import type { Node, Program, Type } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { isKeywordType, walk } from '../compiler/syntax';
import { handoversIn } from './handovers';
import { calleeNamedBy, type Context } from './references';

function fetchSymbols(program: Program, names: readonly Node[]): void {
  const { ts, checker } = program;
  program.expect('getSymbolAtLocation', names);
  const symbols = names.flatMap((name) => checker.getSymbolAtLocation(name) ?? []);
  program.expect(
    'getAliasedSymbol',
    symbols.filter(({ flags }) => flags & ts.SymbolFlags.Alias),
  );
}

function parameterTypesIn({ program, file }: Survey): Node[] {
  const types: Node[] = [];
  walk(file, (node) => {
    const type = program.ts.isParameter(node) && node.type;
    if (type && !isKeywordType(program, type)) types.push(type);
  });
  return types;
}

export function fetchAhead(context: Context, surveys: readonly Survey[]): void {
  const { program } = context;
  const { ts, checker } = program;
  const calls = surveys.flatMap((survey) => survey.calls);
  const callees = calls.map(({ expression }) => expression);
  const handovers = surveys.flatMap(handoversIn);
  fetchSymbols(program, [...callees, ...handovers.filter((node) => ts.isIdentifier(node))]);
  const dispatched = calls
    .filter(({ expression }) => calleeNamedBy(context, expression))
    .flatMap((call) => Array.from<Node>(call.arguments ?? []));
  program.expect('getTypeAtLocation', [...callees, ...handovers, ...dispatched]);
  program.expect('getTypeFromTypeNode', surveys.flatMap(parameterTypesIn));
  const typesOf = (nodes: readonly Node[]): Type[] =>
    nodes.map((node) => checker.getTypeAtLocation(node));
  program.expectOfTypes('getCallSignatures', typesOf(handovers));
  program.expectOfTypes('getSymbol', typesOf(handovers));
  program.expect('getPropertiesOfType', typesOf(callees));
}
