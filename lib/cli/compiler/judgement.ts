// Joins what the compiler found to what the project declared as it ran.
import { distinct, groupBy } from '../format';
import type { CheckedType, Coverage, Facts, Finding, Inspection, Note, Origin } from '../outcome';
import { isAboutTraits } from './about-traits';
import { AbstractMembers } from './abstract-members';
import { compareByName, reifiedMethodsIn, type Comparison, type Method } from './by-name';
import type { Checked, Compilation } from './compilation';
import { summariseOthers, toFinding } from './diagnostics';
import { notesFromTypes } from './field-types';
import { looksAboutTraits } from './no-api/run-tsc';
import { Origins } from './origins';
import { memberIn } from './probes';
import type { Class, Diagnostic, Node } from './program';
import { withRealStubs } from './stubs';
import type { Survey } from './survey';
import { fileOf, hasModifier } from './syntax';
import { modulesBehindImport, uncheckedIn } from './unchecked';
import { blindingImports, isTypeChecked, toBlindingFinding, untypedTraitsIn } from './unjudged';

export interface Judgement {
  /** For each inspection, its types with better stubs. */
  readonly types: readonly (readonly CheckedType[])[];
  readonly findings: readonly Finding[];
  readonly notes: readonly Note[];
  readonly coverage: Coverage;
}

export type Inspected = Inspection & { readonly facts: Facts };

function joined(all: readonly Facts[]): Facts {
  const of = <Item>(pick: (facts: Facts) => readonly Item[]): Item[] => distinct(all.flatMap(pick));
  return {
    types: all.flatMap(({ types }) => types),
    traits: of(({ traits }) => traits),
    bearers: of(({ bearers }) => bearers),
    byName: of(({ byName }) => byName),
    implied: of(({ implied }) => implied),
    contracts: of(({ contracts }) => contracts),
    reached: of(({ reached }) => reached),
    loaded: of(({ loaded }) => loaded),
    extenders: of(({ extenders }) => extenders),
    tied: of(({ tied }) => tied),
    derivations: {
      classes: of(({ derivations }) => derivations.classes),
      withEq: of(({ derivations }) => derivations.withEq),
      withoutHash: of(({ derivations }) => derivations.withoutHash),
    },
  };
}

class Judge {
  private readonly facts: Facts;
  private readonly origins: Origins;
  private readonly contracts: ReadonlySet<string>;
  /** The errors about traits, by file, so that a fault which the compiler found is not told twice. */
  private told = new Map<string | undefined, Diagnostic[]>();

  constructor(
    private readonly compilation: Compilation,
    private readonly inspections: readonly Inspected[],
    private readonly files: readonly string[],
    private readonly isAccepted: (finding: Finding) => boolean,
  ) {
    this.facts = joined(inspections.map(({ facts }) => facts));
    this.origins = new Origins(compilation.marks, this.facts);
    this.contracts = new Set(this.facts.contracts);
  }

  judge(): Judgement {
    const { checked, surveys } = this.compilation;
    const programs = checked.flatMap(({ program }) => program ?? []);
    const inScope = [...new Set([...this.files, ...this.facts.loaded])].flatMap(
      (file) => surveys.get(file) ?? [],
    );
    const typed = inScope.filter(isTypeChecked);
    const errors = this.errors(typed);
    const comparisons = this.compareByName(typed);
    const withApi = checked.every(({ program }) => program);
    return {
      types: this.inspections.map(({ types, facts }) =>
        types.map((type, n) => ({
          ...withRealStubs(type, facts.types[n], programs, this.origins),
          ...(this.isTyped(facts.types[n].origin) && { uncheckedMembers: [] }),
        })),
      ),
      findings: [
        ...errors,
        ...this.abstractMembers(typed),
        ...comparisons.flatMap(({ findings }) => findings),
        ...typed.flatMap(untypedTraitsIn),
        ...this.unchecked(),
      ],
      notes:
        this.facts.derivations.classes.length > 0
          ? programs.flatMap((program) => notesFromTypes(program, this.facts.derivations))
          : [],
      coverage: {
        version: distinct(checked.map(({ compiler }) => compiler.version)).join(' and '),
        hasApi: withApi,
        unseen: this.files.filter((file) => !checked.some(({ files }) => files.has(file))),
        untyped: inScope.filter((survey) => !isTypeChecked(survey)).map(({ path }) => path),
        uncompared: distinct(comparisons.flatMap(({ uncompared }) => uncompared)),
      },
    };
  }

  /** Whether the compiler has held a class to its traits' abstract members. */
  private isTyped({ mark }: Origin): boolean {
    const [, survey] = this.compilation.marks.classAt(mark) ?? [];
    return !!survey && isTypeChecked(survey);
  }

  private errors(typed: readonly Survey[]): Finding[] {
    const { checked, surveys } = this.compilation;
    const errorsBy = new Map(checked.map(({ program, errors }) => [program, errors]));
    const blinding = new Set(
      typed.flatMap((survey) =>
        blindingImports(survey, errorsBy.get(survey.program)!, this.origins, this.contracts),
      ),
    );
    const all = checked.flatMap(({ program, errors }) =>
      errors.flatMap((error) => {
        const survey = surveys.get(error.location?.file ?? '');
        if (blinding.has(error) || (survey && survey.program !== program)) return [];
        const isOurs = program
          ? isAboutTraits(error, survey, this.origins, this.contracts)
          : looksAboutTraits(error, this.contracts);
        return { error, isOurs };
      }),
    );
    const sorted = groupBy(distinct(all), ({ isOurs }) => isOurs);
    const [ours, others] = [true, false].map(
      (isOurs) => sorted.get(isOurs)?.map(({ error }) => error) ?? [],
    );
    this.told = groupBy(ours, ({ location }) => location?.file);
    return [
      ...Array.from(blinding, toBlindingFinding),
      ...ours.map((error) => toFinding(error, 'error')),
      ...summariseOthers(
        others.filter((one) => !this.isAccepted(toFinding(one, 'warning'))),
        checked,
      ),
    ];
  }

  private hasErrorIn(node: Node, end = node.end): boolean {
    return !!this.told
      .get(fileOf(node))
      ?.some(({ position = -1 }) => node.pos <= position && position < end);
  }

  /** Whether any class at all has one to leave out. */
  private hasAbstractMembers(): boolean {
    const isAbstract = (survey: Survey, node: Class): boolean =>
      Array.from(node.members).some((member) =>
        hasModifier(member, survey.program.ts.SyntaxKind.AbstractKeyword),
      );
    const hasForeignTraits = this.facts.traits.some(({ mark }) => mark === undefined);
    return (
      hasForeignTraits ||
      [...this.compilation.surveys.values()].some((survey) =>
        survey.classes.some((node) => isAbstract(survey, node)),
      )
    );
  }

  private abstractMembers(typed: readonly Survey[]): Finding[] {
    if (!this.hasAbstractMembers()) return [];
    const checked = this.inspections.flatMap(({ types, facts }) =>
      types.map((type, n) => ({ ...facts.types[n], misses: type.misses })),
    );
    const byMark = groupBy(checked, ({ origin }) => origin.mark);
    const factsOf = (node: Node): typeof checked =>
      byMark.get(this.origins.reachedMarkOf(node) ?? -1) ?? [];
    return typed.flatMap((survey) => {
      const traitsOf = (node: Class): Class[] =>
        distinct(factsOf(node).flatMap(({ traits }) => traits)).flatMap(
          (trait) => (this.origins.find(trait, survey.program) as Class) ?? [],
        );
      return new AbstractMembers(survey, this.origins)
        .find(traitsOf)
        .filter(({ owner }) => !this.hasErrorIn(owner, (owner as Class).members?.pos ?? owner.pos))
        .filter(
          ({ owner, member }) =>
            !factsOf(owner).some(({ misses }) =>
              misses.some(({ contract }) => contract === member),
            ),
        )
        .map(({ finding }) => finding);
    });
  }

  /** Gives nothing if the compiler has told of the fault already, or does not check the method's module. */
  private judgeOf(method: Method): Checked | undefined {
    const { checked, marks, surveys } = this.compilation;
    const [owner, survey] = method.literal
      ? [method.literal, surveys.get(fileOf(method.literal))]
      : (marks.classAt(method.owner.mark) ?? []);
    if (!owner || !survey) {
      const hasBoth = ({ program }: Checked): boolean =>
        [method.owner, method.trait].every((one) => program && this.origins.find(one, program));
      return checked.find(hasBoth) ?? checked[0];
    }
    const name = memberIn(owner, method.name);
    const isTold =
      this.hasErrorIn(owner, (owner as Class).members?.pos) || (name && this.hasErrorIn(name));
    return isTold || !isTypeChecked(survey)
      ? undefined
      : checked.find(({ program }) => program === survey.program);
  }

  private compareByName(typed: readonly Survey[]): Comparison[] {
    const { facts, origins } = this;
    // In a workspace, a method that one package has from another's build is compared in its source.
    const nameOf = ({ owner, trait, name }: Method): string =>
      `${owner.name} ${trait.name} ${name}`;
    const inSource = new Set(
      facts.byName.filter(({ owner }) => owner.mark !== undefined).map(nameOf),
    );
    const isBuilt = (method: Method): boolean =>
      this.inspections.length > 1 &&
      method.owner.mark === undefined &&
      inSource.has(nameOf(method));
    const methods = [
      ...facts.byName.filter((method) => !isBuilt(method)),
      ...typed.flatMap((survey) => reifiedMethodsIn(survey, origins, facts)),
    ];
    return [...groupBy(methods, (method) => this.judgeOf(method))].flatMap(([judge, some]) => {
      if (!judge?.program) return [];
      const { compiler, tsconfig, program } = judge;
      return compareByName(some, program, origins, (texts) =>
        compiler.session!.open(tsconfig, { texts }),
      );
    });
  }

  /** A module that failed is reported as such, and not for each thing that it did not come to. */
  private unchecked(): Finding[] {
    const { surveys } = this.compilation;
    const { loaded } = this.facts;
    const named = new Set(this.files);
    const ran = loaded.flatMap((file) => surveys.get(file) ?? []);
    const behindImport = modulesBehindImport(surveys, loaded).filter(
      ({ path }) => !named.has(path),
    );
    return [
      ...ran.flatMap((survey) => uncheckedIn(survey, this.origins, true)),
      ...behindImport.flatMap((survey) => uncheckedIn(survey, this.origins, false)),
    ];
  }
}

/** `files` are the modules that the paths named. `isAccepted` is asked of each error that is not about traits. */
export function judge(
  compilation: Compilation,
  inspections: readonly Inspected[],
  files: readonly string[],
  isAccepted: (finding: Finding) => boolean,
): Judgement {
  return new Judge(compilation, inspections, files, isAccepted).judge();
}
