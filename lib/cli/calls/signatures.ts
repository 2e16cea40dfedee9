// The questions that a trait function's own type raises, whether or not anything calls it.
import type TypeScript from 'typescript';
import type { Survey } from '../compiler/survey';
import { placeOf } from '../compiler/syntax';
import type { Place } from '../outcome';
import type { Domains } from './domains';
import { parametersOf } from './parameters';
import type { Domain, Question } from './questions';
import { referenceToDeclaration, type Context } from './references';
import { unknown } from './shapes';

/** A parameter that is a union or an enum. */
export interface UnionSite {
  readonly name: string;
  readonly location: Place;
  readonly parameter: string;
  readonly position: number;
  /** One for each number of arguments that a call can have. */
  readonly questions: readonly Question[];
}

export interface FunctionSite {
  readonly mark: number | undefined;
  readonly unions: readonly UnionSite[];
  /** Together, every call that its type allows. Absent if it takes any number of arguments. */
  readonly calls: () => readonly Question[] | undefined;
}

const ANYTHING: Domain = [unknown('untyped')];

function countsOf(
  parameters: readonly TypeScript.ParameterDeclaration[],
  fewest: number,
): number[] {
  const required = parameters.filter((one) => !one.questionToken && !one.dotDotDotToken).length;
  return [...new Set([Math.max(required, fewest), parameters.length])];
}

export function functionsIn(context: Context, domains: Domains, survey: Survey): FunctionSite[] {
  const { program, origins } = context;
  const { ts, checker } = program;
  return survey.functions.map((declaration) => {
    const subject = referenceToDeclaration(context, declaration)!;
    const signatures = checker
      .getTypeAtLocation(declaration.name)
      .getCallSignatures()
      .map((signature) => ({
        parameters: parametersOf(program.declarationOf(signature)),
        types: signature.getParameters().map((one) => checker.getTypeOfSymbol(one)),
      }));
    const unions = signatures.flatMap(({ parameters, types }) =>
      parameters.flatMap((parameter, position): UnionSite[] => {
        const type = types[position];
        if (parameter.dotDotDotToken || type.flags & ts.TypeFlags.Boolean) return [];
        if (domains.unionOf(type).length < 2) return [];
        // Each class stands for itself. Its subclasses are tried where there is a call.
        const own = domains
          .of(type)
          .filter(({ shape, standing }) => shape.kind !== 'classes' && !standing);
        const questions = countsOf(parameters, position + 1).map((length) => ({
          subject,
          args: Array.from({ length }, (_, n) => (n === position ? own : ANYTHING)),
        }));
        const [name, location] = [declaration.name.getText(), placeOf(declaration.name)];
        return [{ name, location, parameter: parameter.name.getText(), position, questions }];
      }),
    );
    const isVariadic = signatures.some(({ parameters }) => parameters.at(-1)?.dotDotDotToken);
    const calls = (): Question[] =>
      signatures.flatMap(({ parameters, types }) =>
        countsOf(parameters, 0).map((count) => ({
          subject,
          args: types.slice(0, count).map(domains.of),
        })),
      );
    return {
      mark: origins.reachedMarkOf(declaration),
      unions,
      calls: () => (isVariadic ? undefined : calls()),
    };
  });
}
