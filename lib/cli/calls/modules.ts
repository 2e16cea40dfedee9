// The places that raise a question, in the modules whose calls are checked.
import type { Compilation } from '../compiler/compilation';
import { Origins } from '../compiler/origins';
import type { Survey } from '../compiler/survey';
import { memoised } from '../compiler/syntax';
import { groupBy } from '../format';
import { COMPONENT } from '../project/markup';
import { keyIn } from './accesses';
import { Arguments } from './arguments';
import { ClassSets } from './assignable';
import { Conditions } from './conditions';
import { Demands, type Site } from './demands';
import { Domains } from './domains';
import { fetchAhead } from './fetch-ahead';
import { Flows } from './flows';
import { handoversIn } from './handovers';
import { KnownClasses } from './known-classes';
import { usesInMarkup } from './markup';
import { Holders } from './properties';
import { functionsIn, type FunctionSite } from './signatures';
import { Sites } from './sites';
import { ValueUses } from './value-uses';
import { Writes } from './writes';

export interface ModuleCalls {
  readonly path: string;
  readonly sites: readonly Site[];
  readonly functions: readonly FunctionSite[];
}

function gettersIn(surveys: readonly Survey[]): Set<string> {
  return new Set(
    surveys.flatMap(({ classes, program }) =>
      classes
        .flatMap(({ members }) => Array.from(members))
        .flatMap(
          (one) => (program.ts.isGetAccessorDeclaration(one) && keyIn(program, one.name)) || [],
        ),
    ),
  );
}

export function callsIn(
  surveys: readonly Survey[],
  origins: Origins,
  holders: Holders,
  sets: ClassSets,
): ModuleCalls[] {
  const getters = memoised(() => gettersIn(surveys));
  return [...groupBy(surveys, ({ program }) => program)].flatMap(([program, some]) => {
    const context = { program, roles: some[0].roles, origins };
    if (program.isRemote) fetchAhead(context, some);
    const flows = new Flows(context, some);
    const domains = new Domains(context, holders, new KnownClasses(context, some, sets), flows);
    const conditions = new Conditions(program);
    const demands = new Demands(context);
    const pairings = groupBy(flows.pairings, ({ node }) => node.getSourceFile());
    return some.map((survey) => {
      const writes = new Writes(survey, () => getters(undefined));
      const reader = { domains, holders, conditions, writes };
      const args = new Arguments(context, reader);
      const calls = new Sites(context, survey, reader, args, demands);
      const values = new ValueUses(context, survey, args, demands);
      return {
        path: survey.path,
        sites: [
          ...survey.calls.flatMap((call) => calls.ofCall(call) ?? []),
          ...handoversIn(survey).flatMap((node) => values.ofExpression(node) ?? []),
          ...(pairings.get(survey.file) ?? []).flatMap((pairing) => values.ofMembers(pairing)),
          ...(COMPONENT.test(survey.path) ? usesInMarkup(context, survey) : []),
        ],
        functions: functionsIn(context, domains, survey),
      };
    });
  });
}

/**
 * Asks a remote compiler, which keeps its answers, most of what `callsIn` will. The project is still
 * loading, so every class is taken to have run, and to be a trait if its decorator says so.
 */
export function askAhead({ surveys, marks }: Compilation, files: readonly string[]): void {
  const remote = files
    .flatMap((file) => surveys.get(file) ?? [])
    .filter(({ program }) => program.isRemote);
  if (remote.length === 0) return;
  const traits = [...surveys.values()].flatMap(({ declarations }) =>
    [...declarations].flatMap(([node, role]) =>
      role === 'trait' ? { name: '', mark: marks.numberOf(node.parent) ?? -1 } : [],
    ),
  );
  const origins = new Origins(marks, { reached: [...marks.all.keys()], traits, bearers: [] });
  callsIn(remote, origins, new Holders(), new ClassSets());
}
