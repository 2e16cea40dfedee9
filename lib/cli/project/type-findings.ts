// Joins what `tsc` printed, what the compiler's API shows, and what the project declared as it ran.
import type { Finding, Inspection, Note, Place } from '../outcome';
import { surveyMembers, type MemberFinding, type MemberSurvey } from './abstract-members';
import { findingsOf, type Compilation, type Compiler } from './compiler';
import { notesFromTypes } from './field-types';
import { openProgram } from './programs';

export interface TypeFindings {
  readonly findings: readonly Finding[];
  readonly notes: readonly Note[];
  /** False if a compiler has no API, or could not do its work. */
  readonly sawAbstractMembers: boolean;
}

function isAboutTraits(place: Required<Place>, { spans }: MemberSurvey): boolean {
  const distanceFrom = ({ line, column }: Required<Place>): number =>
    place.line - line || place.column - column;
  return spans.some(
    ([start, end]) =>
      start.file === place.file && distanceFrom(start) >= 0 && distanceFrom(end) < 0,
  );
}

function isKnown(
  { location, owner, member }: MemberFinding,
  { lackingClasses = [] }: Compilation,
  { types }: Inspection,
): boolean {
  return (
    lackingClasses.some(({ file, line }) => file === location.file && line === location.line) ||
    types.some(({ name, misses }) => name === owner && misses.some((m) => m.contract === member))
  );
}

export async function judgeTypes(
  compilers: readonly Compiler[],
  compilation: Compilation,
  files: readonly string[],
  result: Inspection | undefined,
): Promise<TypeFindings> {
  if (!compilation.compiler || !result?.members) {
    return {
      findings: findingsOf(compilation, [], () => false),
      notes: [],
      sawAbstractMembers: false,
    };
  }
  const programs = (await Promise.all(compilers.map(openProgram))).flatMap((one) => one ?? []);
  try {
    const survey = surveyMembers(programs, files, result.members.traits);
    const names = [...result.members.contracts, ...survey.names];
    const hidden = survey.findings.filter((one) => !isKnown(one, compilation, result));
    return {
      findings: [
        ...findingsOf(compilation, names, (place) => isAboutTraits(place, survey)),
        ...hidden.map(({ kind, severity, message, location, detail, help }) => ({
          kind,
          severity,
          message,
          location,
          detail,
          help,
        })),
      ],
      notes: notesFromTypes(programs, result.derivations),
      sawAbstractMembers: programs.length === compilers.length,
    };
  } finally {
    for (const program of programs) program.close();
  }
}
