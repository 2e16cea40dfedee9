// The classes and declarations that the source has, but that the running program never came to.
import type TypeScript from 'typescript';
import { relativePath } from '../format';
import type { Finding } from '../outcome';
import { declaringCallsOf } from './marks';
import type { Origins } from './origins';
import type { Class } from './program';
import type { Survey } from './survey';
import {
  ancestorsOf,
  classOf,
  decoratorsOf,
  hasModifier,
  instanceTypeOf,
  nameOf,
  placeOf,
  shortened,
  walk,
} from './syntax';

function isGivenTrait(node: Class, survey: Survey, origins: Origins): boolean {
  const { program, roles, declarations } = survey;
  let extendsMixin = false;
  for (const clause of node.heritageClauses ?? []) {
    walk(
      clause,
      (one) =>
        void (extendsMixin ||= declarations.get(one as TypeScript.CallExpression) === 'mixin'),
    );
  }
  const type = instanceTypeOf(program, node);
  const lineage = (type ? ancestorsOf(program, type) : []).flatMap(
    (one) => classOf(program, one) ?? [],
  );
  const givesTrait = (one: Class): boolean =>
    origins.isTrait(one, survey) ||
    origins.hasTraits(one) ||
    decoratorsOf(program, one).some((decorator) => roles.of(decorator) === 'assignment');
  return extendsMixin || lineage.some(givesTrait);
}

export function callsThatNeverRan(survey: Survey, origins: Origins): TypeScript.CallExpression[] {
  return declaringCallsOf(survey).filter((call) => origins.reachedMarkOf(call) === undefined);
}

/** `isLoaded` is false for a module that only an `import()` leads to. */
export function uncheckedIn(survey: Survey, origins: Origins, isLoaded: boolean): Finding[] {
  const { ts } = survey.program;
  const help = isLoaded
    ? 'move it to the top of its module, or run its code from a module that you give to --import'
    : `only import() leads to it: add ${relativePath(survey.path)} to the paths`;
  const unchecked = { kind: 'unchecked', severity: 'warning', help } as const;
  const classes = survey.classes.filter(
    (node) =>
      origins.reachedMarkOf(node) === undefined &&
      !hasModifier(node, ts.SyntaxKind.AbstractKeyword) &&
      !origins.isTrait(node, survey) &&
      isGivenTrait(node, survey, origins),
  );
  return [
    ...classes.map((node) => ({
      ...unchecked,
      message: `${nameOf(node)} has a trait, but was not checked: its code never ran`,
      location: placeOf(node.name ?? node),
    })),
    ...callsThatNeverRan(survey, origins).map((call) => {
      // In a chain, the text before the dot is that of all the earlier calls.
      const { expression } = call;
      const isChained =
        ts.isPropertyAccessExpression(expression) && ts.isCallExpression(expression.expression);
      const start = isChained ? expression.name : call;
      const text = shortened(survey.file.text.slice(start.getStart(), call.end));
      return {
        ...unchecked,
        message: `${text} was not checked: it never ran`,
        location: placeOf(start),
      };
    }),
  ].sort((a, b) => a.location.line - b.location.line);
}

/** The modules that did not run, and that an `import()` in one that did leads to. */
export function modulesBehindImport(
  surveys: ReadonlyMap<string, Survey>,
  ran: readonly string[],
): Survey[] {
  const loaded = new Set(ran);
  const lazy = new Set(ran.flatMap((file) => surveys.get(file)?.lazyImports() ?? []));
  for (const file of lazy) {
    if (!loaded.has(file)) for (const next of surveys.get(file)?.imports() ?? []) lazy.add(next);
  }
  return [...lazy].flatMap((file) => (loaded.has(file) ? [] : (surveys.get(file) ?? [])));
}
