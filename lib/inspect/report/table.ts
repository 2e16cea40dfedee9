import { toCallable } from '../../api/input/readers';
import { atomsOf } from '../../model/anatomy';
import { callableName, selfPositions, sideOfContract } from '../../model/contract';
import type { Callable, Signature } from '../../model/declarations';
import { ANY, END, type Pattern } from '../../model/pattern';
import { forCount, positionsOf } from '../../model/signature';
import { isPureComposite, positionsUpTo, requirementsOf, type Trait } from '../../model/trait';
import { OBJECT, PLAIN_OBJECT, ROOTS, Type } from '../../model/type';
import { ofType, showArgument, type Argument } from '../../resolve/argument';
import { attempt } from '../../resolve/attempt';
import { implies } from '../../resolve/entailment';
import { isUntyped } from '../../resolve/known';
import { concatenate, currentKnownTypes, distinct, product } from '../../resolve/known-types';
import { matches } from '../../resolve/matches';
import { bestMethods } from '../../resolve/methods';
import { holds } from '../../resolve/sides';
import { columns } from '../../support/text';
import { NO_METHOD, selectionOf } from './selection';

const MOST_ROWS = 500;
const MOST_TRIED = 20_000;

/** These stand for a class, and for a primitive, that nothing is declared about. */
const [OTHER_CLASS, OTHER_PRIMITIVE] = [false, true].map(
  (isRoot) => new Type(undefined, class {}, 'otherwise', isRoot),
);

/** One argument's part of a table. */
interface Axis {
  readonly position: number;
  readonly traits: Trait[];
  readonly args: Argument[];
}

function baseTraits(traits: readonly Trait[]): Trait[] {
  const expanded = (trait: Trait): Trait[] =>
    isPureComposite(trait)
      ? baseTraits(requirementsOf(trait).map(({ side }) => side.definition))
      : [trait];
  return [...new Set([...new Set(traits)].flatMap(expanded))];
}

function axisAt(signatures: readonly Signature[], position: number): Axis {
  const knownTypes = currentKnownTypes();
  const patterns: Pattern[] = [...new Set(signatures.map(({ params }) => params[position] ?? ANY))];
  const sides = patterns.flatMap(atomsOf).filter((atom) => atom.kind === 'side');
  const traits = baseTraits(sides.map(({ definition }) => definition));
  const related = signatures
    .flatMap(({ guards = [] }) => guards.flatMap(atomsOf))
    .flatMap((atom) =>
      atom.kind === 'on' && atom.positions.includes(position)
        ? knownTypes.concernedAt(atom.side, atom.positions.indexOf(position))
        : [],
    );
  const verdicts = (type: Type): string =>
    `${patterns.map((pattern) => attempt(() => matches(pattern, [ofType(type)])))}`;
  // Where `Object` has a row, the types left over are primitives.
  const other = patterns.includes(OBJECT) ? OTHER_PRIMITIVE : OTHER_CLASS;
  const usual = [verdicts(other), verdicts(OTHER_CLASS)];
  const unusual = [...ROOTS, PLAIN_OBJECT].filter((type) => !usual.includes(verdicts(type)));
  const concerned = [...patterns, ...traits.map(({ positive }) => positive)].flatMap((pattern) =>
    knownTypes.concernedBy(pattern),
  );
  const rest = [...unusual, other].map(ofType);
  return { position, traits, args: distinct([...concerned, ...related, ...rest]) };
}

function signaturesFor(callable: Callable): Signature[] {
  const listed: Signature[] = callable.listed.items();
  if (callable.kind === 'function') {
    const width = listed.reduce(
      (most, { params, rest }) => Math.max(most, params.length + (rest ? 1 : 0)),
      0,
    );
    return listed.map((signature) => forCount(signature, width));
  }
  const side = sideOfContract(callable);
  const positions = positionsUpTo(side.definition.arity);
  const own = positions[1]
    ? { params: positions.map(() => ANY), guards: [side.on(...positions)] }
    : { params: [side] };
  // A class with an implementation has the trait, so `own` gives it a row already.
  return [own, ...listed.filter(({ params }) => params.some(({ kind }) => kind !== 'type'))];
}

export function knownCalls(callable: Callable): [Axis[], Iterable<Argument[]>] {
  const signatures = signaturesFor(callable);
  const used = new Set([0, ...signatures.flatMap(positionsOf)]);
  const axes = positionsUpTo(Math.max(...used) + 1).map((position) => axisAt(signatures, position));
  return [axes, product(axes.map(({ args }) => args))];
}

/** The known calls that stop short of the table's width, and so select a method that has an `End`. */
function* endingCalls(callable: Callable, axes: readonly Axis[]): Generator<Argument[]> {
  if (callable.kind === 'contract') return;
  const ending = callable.listed.items().filter(({ rest }) => rest && implies(rest, END.parts[0]));
  for (const count of new Set(ending.map(({ params }) => params.length))) {
    for (const args of product(axes.slice(0, count).map((axis) => axis.args))) {
      const best = attempt(() => bestMethods(callable, args));
      if (best?.some((method) => ending.includes(method))) yield args;
    }
  }
}

function isOtherwise({ type }: Argument): boolean {
  return type === OTHER_CLASS || type === OTHER_PRIMITIVE;
}

export function tableLines(callable: Callable): string[] {
  const [axes, calls] = knownCalls(callable);
  const numberOf = (position: number): number =>
    (callable.kind === 'contract' ? selfPositions(callable)[position] : position) + 1;
  const header = axes.flatMap(({ position, traits }) => [
    `argument ${numberOf(position)}`,
    ...traits.map(({ name, prefix }) =>
      name.padEnd(Math.max(...prefix.map(({ length }) => length))),
    ),
  ]);
  const rows = [[...header, 'method']];
  let tried = 0;
  let isCut = false;
  for (const args of concatenate(endingCalls(callable, axes), calls)) {
    if ((isCut = rows.length > MOST_ROWS || ++tried > MOST_TRIED)) break;
    const [what, where = ''] = attempt(() => selectionOf(callable, args)) ?? ['a rule throws'];
    const isGap = what === NO_METHOD || what === 'missing-trait';
    if (isGap && axes.length > 1 && !args.every(isOtherwise)) continue;
    const cells = args.flatMap((argument, position) => [
      showArgument(argument),
      ...axes[position].traits.map((trait) =>
        isOtherwise(argument) || isUntyped(argument)
          ? ''
          : (attempt(() => trait.prefix[holds(trait, [argument]) ? 0 : 1]) ?? '?'),
      ),
    ]);
    const absent = axes
      .slice(args.length)
      .flatMap(({ traits }) => ['End', ...traits.map(() => '')]);
    rows.push([...cells, ...absent, what, where]);
  }
  const lines = [...columns(rows), ...(isCut ? ['… and more: ask explain(fn, ...types)'] : [])];
  return [callableName(callable), ...lines.map((line) => ` ${line}`)];
}

/**
 * Returns a table, as text, of the method that each known type selects in a trait function or a
 * contract.
 *
 * @example console.log(dispatchTable(Fly.fly));
 */
export function dispatchTable(fn: (...args: never[]) => unknown): string {
  return tableLines(toCallable(fn, 'dispatchTable')).join('\n');
}
