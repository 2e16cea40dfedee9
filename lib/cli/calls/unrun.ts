// The declarations that never ran, any of which might have mended a call.
import type TypeScript from 'typescript';
import { declaringCallsOf } from '../compiler/marks';
import type { Origins } from '../compiler/origins';
import type { Survey } from '../compiler/survey';
import { placeOf, symbolOf } from '../compiler/syntax';
import { callsThatNeverRan } from '../compiler/unchecked';
import type { Place } from '../outcome';
import type { Failing, Reference } from './questions';
import { calleeNamedBy, classNamedBy, type Context } from './references';

export interface Unrun {
  readonly place: Place;
  mayMend(subject: Reference, failing: readonly Failing[]): boolean;
}

function isSameOwner(a: Reference, b: Reference): boolean {
  return (
    JSON.stringify({ ...a, member: undefined }) === JSON.stringify({ ...b, member: undefined })
  );
}

function ofMethod(context: Context, call: TypeScript.CallExpression): Unrun['mayMend'] {
  const { ts } = context.program;
  let root: TypeScript.Expression = call;
  while (ts.isCallExpression(root) && ts.isPropertyAccessExpression(root.expression))
    root = root.expression.expression;
  const owner = calleeNamedBy(context, root);
  return (subject) => !!owner && isSameOwner(owner, subject);
}

/** One that names its class is about that class. Any other is about the trait that it names, if it names one. */
function ofAssignment(
  context: Context,
  call: TypeScript.CallExpression,
  isImplement: boolean,
): Unrun['mayMend'] {
  const { program, origins } = context;
  const [first, second = first] = Array.from(call.arguments);
  const [target, trait] = isImplement ? [second, first] : [first, second];
  const symbol = symbolOf(program, target);
  const isBlanket = program
    .declarationsOf(symbol)
    .some((node) => program.ts.isClassLike(node) && origins.isTrait(node, context));
  if (symbol && !isBlanket && classNamedBy(context, target)) {
    return (_, failing) => failing.every(({ lineage }) => lineage.includes(symbol.name));
  }
  const named = classNamedBy(context, trait);
  return (subject) => !named || !subject.member || isSameOwner(named, subject);
}

/** `hasFailed` is for a module that threw, perhaps in a declaration that was reached. */
export function unrunIn(survey: Survey, origins: Origins, hasFailed = false): Unrun[] {
  const { program, declarations } = survey;
  const context = { ...survey, origins };
  const onMethods = [...declarations].flatMap(([node, role]) => {
    const isDecorator = role === 'method' && program.ts.isDecorator(node.parent);
    return isDecorator && origins.reachedMarkOf(node.parent.parent.parent) === undefined
      ? (node as TypeScript.CallExpression)
      : [];
  });
  const calls = hasFailed ? declaringCallsOf(survey) : callsThatNeverRan(survey, origins);
  return [...calls, ...onMethods].map((call) => {
    const role = declarations.get(call);
    const mayMend =
      role === 'method'
        ? ofMethod(context, call)
        : ofAssignment(context, call, role === 'implement');
    return { place: placeOf(call), mayMend };
  });
}
