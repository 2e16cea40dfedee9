import { ambiguities, checkAllAsync, checkAsync, signaturesOf, traitsOf } from 'binary-traits';
import type { AnyClass, Conformance, Review, TypeLike, Warning } from 'binary-traits';
import { distinct, groupBy } from '../format';
import type { Inspection } from '../outcome';
import type { Job, Step } from '../protocol';
import { projectBases } from './bases';
import { isLibraryType, projectSidesOf } from './built-ins';
import { begin } from './channel';
import { ancestorsOf, isVariant, showType } from './classes';
import type { Exports } from './exports';
import { factsOf, markedClasses } from './facts';
import { describeNotes, describeReview, describeTie } from './findings';
import { describeUnclaimed, describeWarning, toPlace } from './findings';
import { reportError, unlessStuck } from './load-errors';
import { marks } from './marks';
import { inheritsFromProject, projectRegistry } from './project-types';

type Found = Pick<Conformance, 'reviews' | 'ambiguities' | 'unclaimed' | 'warnings'>;

async function attempt<Value>(
  step: Step,
  { avoid }: Job,
  action: () => Promise<Value>,
): Promise<Value | undefined> {
  if (avoid.includes(step.id)) return undefined;
  begin(step);
  try {
    return await unlessStuck(action());
  } catch (error) {
    return void reportError(error, step);
  }
}

/** The slow way, for when a rule or a law stops the whole: it costs only the types that it touches. */
async function checkOneByOne(exported: readonly AnyClass[], job: Job): Promise<Found> {
  const reviews: Review[] = [];
  for (const [index, type] of [...new Set([...projectRegistry().types, ...exported])].entries()) {
    const step = { id: `type ${index}`, activity: `checking ${showType(type)}` };
    const review = await attempt(step, job, () => checkAsync(type));
    if (review && !review.abstract) reviews.push(review);
  }
  const step = { id: 'ties', activity: 'the search for ties' };
  const ties = await attempt(step, job, async () => ambiguities());
  return { reviews, ambiguities: ties ?? [], unclaimed: [] };
}

function isWorthReporting(review: Review, declared: ReadonlySet<TypeLike>): boolean {
  const { type, ok, location, implemented, untried, upheld } = review;
  if (!ok) return true;
  if (isLibraryType(type)) return projectSidesOf(type).length > 0;
  if (isVariant(type)) {
    return projectSidesOf(type).length > 0 || implemented.some((one) => one.implementedBy === type);
  }
  if (!location && !inheritsFromProject(type, declared)) return false;
  return implemented.length + untried.length + upheld.length > 0 || traitsOf(type).length > 0;
}

/** A warning about a trait comes with the whole, and again with each type that has the trait. */
function distinctWarnings({ warnings = [], reviews }: Found): Warning[] {
  const all = [...warnings, ...reviews.flatMap((review) => review.warnings ?? [])];
  const key = ({ message, location }: Warning): string => `${location} ${message}`;
  return distinct(all, key);
}

/** It takes two methods to tie, so nothing is checked of a function with fewer. */
function countSearchedFunctions(): number {
  return projectRegistry().functions.filter((fn) => signaturesOf(fn).length > 1).length;
}

export async function inspect(exports: Exports, job: Job): Promise<Inspection> {
  const exported = [...new Set([...exports.classes, ...markedClasses(job)])];
  const whole = { id: 'all', activity: 'checking the project as a whole' };
  const all = await attempt(whole, job, () => checkAllAsync({ types: exported }));
  const found = all ?? (await checkOneByOne(exported, job));

  const reviewed = new Set(found.reviews.map(({ type }) => type));
  const parents = new Set<TypeLike>([...reviewed].flatMap(ancestorsOf));
  const search = { id: 'bases', activity: 'the search for abstract bases' };
  const bases =
    (all &&
      (await attempt(search, job, async () => projectBases(all, [...parents, ...exported])))) ??
    [];

  begin({ id: 'report', activity: 'writing the report' });
  const declared = new Set([
    ...bases,
    ...found.reviews.flatMap(({ type, location }) => (location ? [type] : [])),
  ]);
  const reviews = found.reviews.filter((review) => isWorthReporting(review, declared));
  const byType = new Map(reviews.map((review) => [review.type, review]));
  const namesakes = groupBy(reviews, ({ name }) => name);
  const findings = [
    ...found.ambiguities.map(describeTie),
    ...found.unclaimed.map(describeUnclaimed),
    ...distinctWarnings(found).map(describeWarning),
  ];
  const functions = reviews.length > 0 ? undefined : countSearchedFunctions();
  return {
    types: reviews.map((review) => {
      const { ok, name, type, location } = review;
      const isShown = job.locateAll || !ok || namesakes.get(name)!.length > 1;
      const marked = job.marks[marks.originOf(type).mark ?? -1]?.place;
      const place = isShown ? (toPlace(location) ?? marked ?? exports.locate(type)) : undefined;
      const ancestors = ok ? [] : ancestorsOf(type).flatMap((one) => byType.get(one) ?? []);
      return describeReview(review, place, parents.has(type), ancestors);
    }),
    findings,
    notes: reviews.flatMap(describeNotes),
    abstractBases: bases.map(showType),
    facts: job.types
      ? factsOf(found.reviews, reviews, bases, exports.modules, found.ambiguities)
      : undefined,
    functions,
    hasSubjects:
      reviews.length > 0 || findings.some(({ severity }) => severity === 'error') || !!functions,
  };
}
