// What the scenes of a trial come to: the failures that count, and why the rest is no proof.
import type { AnyClass, PredictedFailure } from 'binary-traits';
import type { Failure } from '../../inspect/check/what-if';
import { STANDINGS, type Cases, type Failing, type Standing } from '../calls/questions';
import type { Reason } from '../calls/reasons';
import { distinct, groupBy } from '../format';
import { ancestorsOf, showType } from './classes';
import { patternOf, showValue } from './examples';
import { toPlace } from './findings';
import { GUESS, type Scene, type Value } from './scenes';
import type { Played, Trial, Tried } from './trial';

const EXAMPLES_KEPT = 12;
/** Each is compared with every scene that succeeds. */
const MOST_GUESSED_FAILURES = 200;

export type Failed = Played & { readonly ending: Failure };

export function hasFailed(played: Played): played is Failed {
  return played.ending?.verdict === 'fails';
}

export function succeeds({ ending }: Played): boolean {
  return ending?.verdict === 'succeeds';
}

/** The value that counts the least. */
function weakestOf({ values }: Scene): Value | undefined {
  const rank = ({ standing }: Value): number => STANDINGS.indexOf(standing);
  return values.reduce<Value | undefined>((a, b) => (a && rank(a) >= rank(b) ? a : b), undefined);
}

export function standingOf({ scene }: Played): Standing {
  return weakestOf(scene)?.standing ?? 'allowed';
}

function modulesOf({ scene }: Played): string[] {
  return distinct(scene.values.flatMap(({ candidate }) => candidate.module ?? [])).sort();
}

/** Whether some one set of values could be that of both scenes. */
function canCoincide(a: Scene, b: Scene): boolean {
  for (const [name, chosen] of a.choices)
    if (!name.startsWith(GUESS) && b.choices.has(name) && b.choices.get(name) !== chosen)
      return false;
  return true;
}

function reasonOfUnknown({ values }: Scene): Reason {
  return values.find(({ type }) => !type)?.candidate.member.reason ?? 'untyped';
}

export function sift(trial: Trial, { played, isComplete }: Tried): [Failed[], Reason | undefined] {
  const others = played.filter((one) => !hasFailed(one));
  let guessed = 0;
  const reasonToDoubt = (one: Failed): Reason | undefined => {
    const { scene } = one;
    const weakest = weakestOf(scene);
    if (weakest?.standing === 'conceivable') return weakest.candidate.member.reason ?? 'untyped';
    if (one.reached === 'perhaps') return 'stale';
    const isOpen =
      scene.guesses.length > 0 &&
      (++guessed > MOST_GUESSED_FAILURES ||
        others.some((other) => canCoincide(scene, other.scene)));
    const about = isOpen && scene.guesses.at(-1)!.about;
    if (about) return about === 'unknown' ? reasonOfUnknown(scene) : about;
    if (trial.args[0] && trial.args.every((all, n) => !(scene.args[n] ?? all[0])?.type))
      return reasonOfUnknown(scene);
    return trial.question.doubts?.find((doubt) => trial.restsOn(one, doubt))?.reason;
  };
  const failures = played.filter(hasFailed);
  const reasons = failures.map(reasonToDoubt);
  const undecided = others.find(({ ending }) => ending?.verdict !== 'succeeds');
  const isEmpty = trial.positions.some((position) => trial.question.args[position].length === 0);
  const reason =
    reasons.find(Boolean) ??
    (undecided && (undecided.ending ? 'threw' : reasonOfUnknown(undecided.scene))) ??
    (!isComplete ? 'too many' : isEmpty ? 'untyped' : undefined);
  const counted = failures.filter((_, n) => !reasons[n]);
  // One value can fail under several guesses, and is best named by the one that saw the most of it.
  const guessing = counted.filter(({ scene }) => scene.guesses.length > 0);
  const isSeenBetter = ({ scene }: Failed): boolean =>
    scene.guesses.length > 0 &&
    guessing.some(
      (other) => other.scene.values.length > scene.values.length && canCoincide(scene, other.scene),
    );
  return [counted.filter((one) => !isSeenBetter(one)), reason];
}

/** Those that a program has or lacks together, and that count alike. */
export function groupsOf<One extends Played>(played: readonly One[]): One[][] {
  const keyOf = (one: Played): string =>
    JSON.stringify([
      standingOf(one),
      modulesOf(one),
      hasFailed(one) && one.ending.code,
      standingOf(one) === 'lookalike' && weakestOf(one.scene)!.candidate.member.label,
    ]);
  return [...groupBy(played, keyOf).values()];
}

export function casesOf(trial: Trial, group: readonly Played[]): Cases {
  const exampleOf = (played: Played): (string | null)[] => {
    const { args } = played.scene;
    const needed = args.map((_, position) => trial.needs(played, position));
    const isShown = (n: number): boolean => needed[n] || !needed.includes(true);
    return args.map((value, n) => (value?.type && isShown(n) ? showValue(value) : null));
  };
  const tried = group.slice(0, 4 * EXAMPLES_KEPT);
  const examples = distinct(tried.map(exampleOf));
  return {
    examples: examples.slice(0, EXAMPLES_KEPT),
    count: examples.length + group.length - tried.length,
    modules: modulesOf(group[0]),
  };
}

/** The method that a help line proposes leaves open the arguments that make no difference. */
function failureOf(trial: Trial, failed: Failed): PredictedFailure {
  const { scene, ending } = failed;
  const failure = ending.explain(scene.args.map((value) => patternOf(value)));
  const needed = trial.positions.filter((position) => trial.needs(failed, position));
  if (ending.code !== 'no-method' || [0, trial.positions.length].includes(needed.length))
    return failure;
  const wider = scene.args.map((value, n) => patternOf(needed.includes(n) ? value : undefined));
  return { ...failure, help: ending.explain(wider).help };
}

export function failingOf(trial: Trial, group: readonly Failed[]): Failing {
  const [{ scene, ending }] = group;
  const standing = standingOf(group[0]) as Failing['standing'];
  const weakest = weakestOf(scene)!;
  const { label, passed } = weakest?.candidate.member ?? {};
  const kinds = (): string[] => distinct(group.map((one) => nameOfKind(weakestOf(one.scene)!)));
  const stranger = standing === 'allowed' ? undefined : { names: kinds(), as: label, ...passed };
  const common = { standing, stranger, tied: ending.tied.flatMap((one) => toPlace(one) ?? []) };
  // A note names no more than the class, and there may be many.
  if (standing === 'lookalike')
    return {
      ...common,
      examples: [],
      count: group.length,
      modules: modulesOf(group[0]),
      lineage: [],
    };
  const classes = scene.args.flatMap((value) => (value?.type as AnyClass | undefined) ?? []);
  return {
    ...casesOf(trial, group),
    ...common,
    lineage: classes.flatMap((type) => [type, ...ancestorsOf(type)].map(showType)),
    failure: failureOf(trial, group[0]),
  };
}

function nameOfKind({ type, candidate }: Value): string {
  return candidate.member.shape.kind === 'PlainObject'
    ? 'a plain object'
    : showType(type as AnyClass);
}
