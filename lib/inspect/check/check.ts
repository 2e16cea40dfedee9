import { assignmentHelp } from '../../advice/assignment-help';
import { misspelling, stubFor } from '../../advice/stubs';
import { answersInstanceOf } from '../../api/input/claims';
import { toArguments } from '../../api/input/readers';
import type { TypeLike } from '../../api/typing/patterns';
import { anchorOf } from '../../model/anatomy';
import { argsOf, sideOfContract } from '../../model/contract';
import type {
  Contract,
  Derivation,
  Implementation,
  MemberImplementation,
} from '../../model/declarations';
import { showSignature } from '../../model/signature';
import { lineage, tokenOf, type AnyFunction } from '../../model/type';
import { allDeclaredOn, contractsOfSide, declaredOn } from '../../registry/store';
import { showTarget, type Argument } from '../../resolve/argument';
import { implementationOf, memberHolder, type Source } from '../../resolve/implementations';
import { isConcrete } from '../../resolve/known-types';
import { nearestAssignment } from '../../resolve/sides';
import { misuse } from '../../runtime/errors';
import { TraitError } from '../../runtime/trait-error';
import { isWrittenGetter, ownValue } from '../../support/reflection';
import { oneLine } from '../../support/text';
import { claimsLackTraits, hiddenImplementation, nonconforming, say } from '../messages';
import { compareEmittedTypes } from './emitted-types';
import { reviewMembers } from './members';
import { infoOf, obligationsOf, type Obligation } from './obligations';
import { Findings, type Miss, type Review } from './review';
import { showError } from './sketch';
import { examplesOf, runAsync, runNow, tryLaw, tryReturns } from './trials';
import type { Fault, Steps, Verdict } from './trials';
import { warningsOn } from './warnings';

function locate(findings: Findings, { side, selves }: Obligation): Miss['location'] {
  const assignment = nearestAssignment(side.definition, selves);
  const isOwn = assignment && anchorOf(assignment.params[0]) === selves[0].type;
  return (
    (isOwn ? assignment.location : findings.location) ??
    assignment?.location ??
    side.definition.location
  );
}

/** Without `args`, only an implementation's own parameters show that it needs more than `Self`. */
function needsOnlySelf(contract: Contract, source: Source): boolean {
  if (contract.args) return contract.args.every(({ kind }) => kind === 'Self');
  const { length } = argsOf(contract);
  if (source.kind === 'default') return source.body.length <= length;
  if (source.kind === 'outside') return source.implementation.body.length <= length;
  const [method] = lineage(source.owner).flatMap(
    (owner) => ownValue(memberHolder(contract, owner) ?? {}, source.key) ?? [],
  );
  return ((method as AnyFunction | undefined)?.length ?? 0) < length;
}

/** Why a derived implementation cannot serve a class, if its deriver says so. */
function vetDerived(implementation: Implementation, { type }: Argument): Fault | undefined {
  try {
    for (const test of implementation.derivation?.classTests ?? []) test(tokenOf(type) as never);
    return undefined;
  } catch (error) {
    return { reason: 'Missing implementation', error, detail: showError(error) };
  }
}

/** A call looks the method up on the value, and so would meet a subclass's getter or data first. */
function findHider(contract: Contract, source: Source, { type }: Argument): Fault | undefined {
  if (source.kind !== 'member') return undefined;
  const { owner, key } = source;
  const chain = lineage(type);
  for (const subclass of chain.slice(0, chain.indexOf(owner))) {
    const member = Object.getOwnPropertyDescriptor(memberHolder(contract, subclass) ?? {}, key);
    if (!member) continue;
    if (member.get ? !isWrittenGetter(member.get) : typeof member.value === 'function') break;
    const [hider, method] = [subclass, owner].map((holder) => `${holder}.${oneLine(key)}`);
    const detail = hiddenImplementation(hider, method);
    return { reason: 'Missing implementation', detail };
  }
  return undefined;
}

function takeNotes({ notes }: Findings, { noteTakers }: Derivation, { type }: Argument): void {
  try {
    const examples = (noteTakers[0] ? examplesOf(type) : []) as never[];
    for (const note of noteTakers.flatMap((take) => examples.flatMap((example) => take(example)))) {
      if (notes.every(({ message }) => message !== note.message)) notes.push(note);
    }
  } catch {
    // An example that cannot be made or read is the miss of a trial.
  }
}

function* reviewContract(
  findings: Findings,
  contract: Contract,
  obligation: Obligation,
): Steps<void> {
  const { selves } = obligation;
  const info = infoOf(contract, selves);
  const source = implementationOf(contract, selves);
  if (!source || source.kind === 'ambiguous') {
    return findings.miss({
      contract: info,
      reason: 'Missing implementation',
      location: locate(findings, obligation),
      stub: stubFor(contract, selves),
      nearMiss: misspelling(contract, selves),
      ...(source && {
        detail: `implementations tie: ${source.tied.map(showSignature).join(' and ')}`,
      }),
    });
  }
  const { kind, owner } = source;
  const refusal =
    kind === 'outside'
      ? vetDerived(source.implementation, selves[0])
      : findHider(contract, source, selves[0]);
  if (refusal) {
    return findings.miss({ contract: info, location: locate(findings, obligation), ...refusal });
  }
  let verdict: Verdict =
    (kind === 'member' && compareEmittedTypes(contract, owner, source.key)) || true;
  if (verdict === true && contract.returns !== undefined && needsOnlySelf(contract, source)) {
    verdict = yield* tryReturns(contract, obligation, owner);
  }
  const declaration =
    kind === 'member' ? source.decorated : kind === 'outside' ? source.implementation : undefined;
  if (typeof verdict === 'object') {
    const location = declaration?.location ?? locate(findings, obligation);
    return findings.miss({ contract: info, location, ...verdict });
  }
  const derivation = kind === 'outside' && source.implementation.derivation;
  if (derivation) takeNotes(findings, derivation, selves[0]);
  // What a derived function returns is its deriver's business.
  if (!verdict && !derivation) findings.untried.push(infoOf(contract, selves));
  findings.implemented.push(
    Object.assign(info, {
      ...(kind === 'member' && !source.decorated && { isByName: true as const }),
      ...(derivation && { derivedWith: derivation.options }),
      source: declaration?.ownerList === contract.blankets ? ('blanket' as const) : kind,
      implementedBy: tokenOf(owner) as TypeLike,
    }),
  );
}

/** Whether a law only tripped over an implementation that is already reported missing. */
function echoesMiss({ error }: Fault, { misses }: Findings): boolean {
  return (
    error instanceof TraitError &&
    error.code === 'missing-implementation' &&
    misses.some(({ contract }) => contract.name === error.functionName)
  );
}

function* reviewLaws(findings: Findings, obligation: Obligation): Steps<void> {
  const { side, selves } = obligation;
  for (const law of side.positive ? declaredOn(side.definition.type, 'law') : []) {
    const contract = infoOf(law, selves);
    const verdict = yield* tryLaw(law, obligation);
    if (verdict === true) findings.upheld.push(contract);
    else if (!verdict || echoesMiss(verdict, findings)) findings.untried.push(contract);
    else findings.miss({ contract, location: locate(findings, obligation), ...verdict });
  }
}

/** Whether a method under `@implement` is for a trait that its class does not have. */
function isStray(
  { contract, owner }: MemberImplementation,
  obligations: readonly Obligation[],
): boolean {
  const side = sideOfContract(contract);
  if (side.definition.arity === 1) return !obligations.some((carried) => carried.side === side);
  const { blankets, rule, structural, parts } = side.definition;
  if (blankets[0] || rule || structural || parts[0]) return false;
  return !side.assignments.items().some(({ params }) => {
    const first = anchorOf(params[0])!;
    return lineage(owner).includes(first) || lineage(first).includes(owner);
  });
}

export function* review(args: readonly Argument[]): Steps<Review> {
  const [{ type }] = args;
  const isAbstract = args.length === 1 && !isConcrete(type);
  const own = allDeclaredOn(type);
  const [, parent] = lineage(type);
  // `mixin(…)` is called in the head of the class that extends it.
  const places = [...own, ...(parent?.mixedIn ? allDeclaredOn(parent) : [])];
  const location = (places.find(({ kind }) => kind === 'assignment') ?? places[0])?.location;
  const findings = new Findings(tokenOf(type) as TypeLike, showTarget(args), location, isAbstract);
  if (answersInstanceOf(type.token) && own.some(({ kind }) => kind === 'assignment'))
    findings.notes.push(claimsLackTraits(type));
  if (isAbstract) return findings;
  const obligations = obligationsOf(args);
  for (const obligation of obligations) {
    for (const contract of contractsOfSide(obligation.side)) {
      yield* reviewContract(findings, contract, obligation);
    }
  }
  const sides = obligations.filter(({ side }) => side.positive && side.definition.arity === 1);
  if (sides[0]) {
    const traits = new Set(sides.map(({ side }) => side.definition));
    reviewMembers(findings, type, [...traits], locate(findings, sides[0]));
  }
  for (const trait of new Set(obligations.map(({ side }) => side.definition))) {
    findings.warnings.push(...warningsOn(trait));
  }
  // Laws run on a type's examples whatever they hold, so once for a side is enough.
  const byExamples = new Map(obligations.map((one) => [one.selves[1] ? one : one.side, one]));
  for (const obligation of byExamples.values()) yield* reviewLaws(findings, obligation);
  for (const decorated of args.length > 1 ? [] : declaredOn(type, 'memberImplementation')) {
    if (!isStray(decorated, obligations)) continue;
    const side = sideOfContract(decorated.contract);
    findings.miss({
      contract: infoOf(decorated.contract),
      reason: 'Trait not assigned',
      location: decorated.location,
      detail:
        side.definition.arity > 1
          ? `call assignTo([${type}, …], ${side})`
          : assignmentHelp(side, args),
    });
  }
  return findings;
}

function reviewOf(type: unknown, place: string): Steps<Review> {
  const args = toArguments(Array.isArray(type) && type.length > 0 ? type : [type], place);
  // A list that was meant as "each of these" would pass with nothing checked.
  if (args.length > 1 && obligationsOf(args).length === 0) {
    throw misuse(say('no relation', place, showTarget(args)));
  }
  return review(args);
}

/**
 * Checks that a type, or the types of a relation, implement every contract and obey every law of
 * their traits. An async law counts as a failure here: use `checkAsync`.
 *
 * @example
 * check(Duck).ok; // true
 * console.log(check(Duck)); // ✅ Duck has implemented: …
 */
export function check(type: TypeLike | readonly TypeLike[]): Review {
  return runNow(reviewOf(type, 'check'));
}

/**
 * Like `check`, but it awaits async laws and contracts.
 *
 * @example (await checkAsync(Duck)).ok; // true
 */
export async function checkAsync(type: TypeLike | readonly TypeLike[]): Promise<Review> {
  return runAsync(reviewOf(type, 'checkAsync'));
}

/**
 * Like `check`, but if the type fails, it throws a `TraitError` with the code `nonconforming`. The
 * error holds the `Review`.
 *
 * @example
 * ```@assign(Fly) class Kite {}```
 *
 * ```assertConforms(Kite); // throws, because Kite has no method fly```
 */
export function assertConforms(type: TypeLike | readonly TypeLike[]): Review {
  const found = runNow(reviewOf(type, 'assertConforms'));
  if (found.ok) return found;
  throw nonconforming(found);
}
