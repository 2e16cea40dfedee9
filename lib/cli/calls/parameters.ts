// What a parameter is known to be: by its bound, or by the pattern of the method that it belongs to.
import type TypeScript from 'typescript';
import type { Node } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { declarationOfName, decoratorsOf } from '../compiler/syntax';
import { rootOf } from './accesses';
import { boundsOf, constrained, isHeldToItsType, traitByDispatch } from './bounds';
import type { Doubt, Reference, Test } from './questions';
import type { Context } from './references';
import { isNullish, membersOf } from './shapes';
import { NULLISH, patternIn } from './tests';

export interface Given {
  readonly tests: Test[];
  /** Set if its method is chosen in a way that may keep some values of its type from it. */
  readonly doubt?: Doubt['when'];
}

export function parametersOf(
  signature: TypeScript.SignatureDeclaration | undefined,
): TypeScript.ParameterDeclaration[] {
  return Array.from(signature?.parameters ?? []).filter(({ name }) => name.getText() !== 'this');
}

/** The call of `when` or `implement` whose body a function is. */
function declarationAround(
  { program, declarations }: Survey,
  body: Node,
): TypeScript.CallExpression | undefined {
  const { ts } = program;
  const holder = ts.isPropertyAssignment(body.parent) ? body.parent.parent : body.parent;
  const candidates = [
    ts.isObjectLiteralExpression(holder) ? holder.parent : holder,
    ...decoratorsOf(program, body).map((one) => one.expression),
  ] as TypeScript.CallExpression[];
  return candidates.find((one) => ['method', 'implement'].includes(declarations.get(one) ?? ''));
}

/** What `body`, a method or an implementation, knows of its argument at a position. */
export function matchedBy(context: Context, survey: Survey, body: Node, position: number): Given {
  const { ts } = survey.program;
  const call = declarationAround(survey, body);
  if (!call) return { tests: [] };
  const [first, second, ...others] = Array.from(call.arguments);
  if (survey.declarations.get(call) !== 'method') {
    const isSelf = position === 0 && !parametersOf(body as TypeScript.ArrowFunction)[0]?.type;
    const test = isSelf && second && patternIn(context, second);
    return { tests: test ? [test] : [], doubt: 'needed' };
  }
  const patterns = ts.isArrayLiteralExpression(first) ? Array.from(first.elements) : [];
  const test = patterns[position] && patternIn(context, patterns[position]);
  const hasGuard = others.length > 0 || (!!second && second !== body);
  // A more specific method may take some of the values that match.
  return { tests: test ? [test] : [], doubt: test && !hasGuard ? 'chosen' : 'needed' };
}

/** `isAssigned` says that the name may no longer hold what it was given. */
export function givenTo(context: Context, survey: Survey, name: Node, isAssigned: boolean): Given {
  const { program } = survey;
  const { ts } = program;
  const root = rootOf(program, name);
  const declaration = declarationOfName(program, root);
  let parameter = declaration;
  while (parameter && ts.isBindingElement(parameter)) parameter = parameter.parent.parent;
  if (!parameter || !ts.isParameter(parameter)) return { tests: [] };
  const position = parametersOf(parameter.parent).indexOf(parameter);
  const { tests, doubt } = matchedBy(context, survey, parameter.parent, position);
  // The type of a part of it shows all that a plain pattern does.
  if (root !== name || parameter !== declaration)
    return { tests: [], doubt: doubt === 'needed' ? 'chosen' : undefined };
  if (isAssigned) return { tests: [], doubt: doubt && 'needed' };
  const has = (of: Reference): Test => ({ kind: 'matches', of });
  const written = boundsOf(context, parameter);
  const bounds = written[0] && isHeldToItsType(context, parameter) ? written : [];
  const mayBeNullish =
    bounds[0] &&
    membersOf(program, constrained(context, program.checker.getTypeAtLocation(name))).some((one) =>
      isNullish(program, one),
    );
  return {
    tests: [
      ...tests,
      ...traitByDispatch(context, parameter).map(has),
      ...bounds.map((of): Test =>
        mayBeNullish ? { kind: 'anyOf', parts: [NULLISH, has(of)] } : has(of),
      ),
    ],
    doubt,
  };
}
