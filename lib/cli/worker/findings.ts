// The library's answers, as data that can leave the process.
import { isAbsolute } from 'node:path';
import type {
  Ambiguity,
  ContractInfo,
  Miss,
  Review,
  SourceLocation,
  Unclaimed,
  Warning,
} from 'binary-traits';
import type { CheckedType, Finding, MissFinding, Note, Place } from '../outcome';
import { isBuiltIn, projectSidesOf } from './built-ins';
import { isGenerated, isVariant, showType } from './classes';
import { marks } from './marks';

export function toPlace(location: SourceLocation | undefined): Place | undefined {
  if (!location || !isAbsolute(location.file)) return undefined;
  return { file: location.file, line: location.line, column: location.column };
}

function describeMiss(
  miss: Miss,
  { name, location, type }: Review,
  place: Place | undefined,
  isBase: boolean,
): MissFinding {
  const { contract, reason, detail, stub, nearMiss } = miss;
  const lacksMember = contract.isInstanceMember && !!stub;
  const mayBeAbstract = (isBase || lacksMember) && reason === 'Missing implementation';
  const isMixed = typeof type === 'function' && isGenerated(Object.getPrototypeOf(type));
  const mark =
    lacksMember || isMixed
      ? 'mark it: @assign({ abstract: true })'
      : location
        ? `end its assignment with { abstract: true }`
        : `mark it: @assign(${contract.side}, { abstract: true })`;
  return {
    kind: 'miss',
    severity: 'error',
    message: `${contract} (${reason})`,
    // For a class that only inherits its trait, the library knows no place but the ancestor's.
    location: (location ? undefined : place) ?? toPlace(miss.location),
    trait: showType(contract.trait),
    contract: contract.name,
    reason,
    detail,
    stub,
    nearMiss,
    help: mayBeAbstract
      ? `${isBase ? `${name} has subclasses; if it is only their base` : `if ${name} is abstract`}, ${mark}`
      : undefined,
  };
}

/** One implementation in the ancestor would mend both. */
function isSameGap(a: Miss, b: Miss): boolean {
  const isGap = [a, b].every(
    ({ reason, nearMiss }) => reason === 'Missing implementation' && nearMiss === a.nearMiss,
  );
  return isGap && a.contract.trait === b.contract.trait && a.contract.name === b.contract.name;
}

/** `ancestors` are the reviews of its superclasses, the nearest first. */
export function describeReview(
  review: Review,
  place: Place | undefined,
  hasSubclasses: boolean,
  ancestors: readonly Review[],
): CheckedType {
  const { name, ok, type, misses } = review;
  // A variant has the standard traits from `PlainObject`, but may implement one itself.
  const overridden = review.implemented.filter(
    (one) => isVariant(type) && one.implementedBy === type,
  );
  const own = [...projectSidesOf(type), ...overridden.map(({ side }) => side)];
  // A relation's side belongs to no one type, and shows only through its contracts.
  const isOwn = ({ side }: ContractInfo): boolean => own.includes(side) || !isBuiltIn(side.trait);
  const [implemented, upheld, untried] = [review.implemented, review.upheld, review.untried].map(
    (contracts: readonly ContractInfo[]) => contracts.filter(isOwn),
  );
  const sides = [...new Set([...own, ...implemented.map(({ side }) => side)])];
  return {
    name,
    ok,
    location: place,
    traits: sides.map(String),
    implemented: implemented.map(String),
    upheld: upheld.map(String),
    untried: untried.filter(({ kind }) => kind === 'law').map(String),
    untriedReturns: untried
      .filter((one) => one.kind !== 'law' && !one.isInstanceMember)
      .map(String),
    uncheckedMembers: untried.filter((one) => one.isInstanceMember).map(String),
    misses: misses.map((miss) => ({
      ...describeMiss(miss, review, place, hasSubclasses),
      inheritedFrom: ancestors.findLast((one) => one.misses.some((other) => isSameGap(miss, other)))
        ?.name,
    })),
  };
}

export function describeTie(tie: Ambiguity): Finding {
  const { functionName, severity, types, candidates, help, isByValue } = tie;
  return {
    kind: 'tie',
    severity,
    message: types
      ? `${functionName}(${types.join(', ')}) is ambiguous`
      : `${functionName} would be ambiguous for ${isByValue ? 'a value that matches both' : 'a type that no module declares yet'}`,
    location: toPlace(candidates.at(-1)?.location),
    detail: candidates
      .map(({ signature, location }) => `candidate: ${functionName}${signature}   ${location}`)
      .join('\n'),
    help,
    related: candidates.flatMap(({ location }) => toPlace(location) ?? []),
    subject: marks.markOf(tie.fn),
  };
}

export function describeUnclaimed({ contract, location, severity }: Unclaimed): Finding {
  return {
    kind: 'unclaimed',
    severity,
    message: `No known class has the @implement of ${contract}`,
    location: toPlace(location),
    help: `add @assign(${contract.side}) to its class${severity === 'warning' ? ', or export the class' : ''}`,
  };
}

export function describeWarning({ message, location, help }: Warning): Finding {
  return { kind: 'trait', severity: 'warning', message, location: toPlace(location), help };
}

export function describeNotes({ notes = [], location }: Review): Note[] {
  return notes.map((note) => ({ ...note, location: toPlace(location) }));
}
