import { readOptions } from '../../api/input/options';
import { toType } from '../../api/input/readers';
import type { TypeLike } from '../../api/typing/patterns';
import { anchorOf, atomsOf } from '../../model/anatomy';
import { sideOfContract } from '../../model/contract';
import type { MemberImplementation } from '../../model/declarations';
import { isOfPlatform, lineage, type Type } from '../../model/type';
import { listing } from '../../registry/listing';
import { allDeclaredOn, declaredTypes, knownAncestorOf } from '../../registry/store';
import { ofEmpty, ofType } from '../../resolve/argument';
import { KnownTypes } from '../../resolve/known-types';
import { carries } from '../../resolve/sides';
import type { SourceLocation } from '../../runtime/location';
import { commas, Printable } from '../../support/text';
import { findAmbiguities, type Ambiguity } from './ambiguities';
import { review } from './check';
import { infoOf, type ContractInfo } from './obligations';
import { showRemark, type Review, type Warning } from './review';
import { runAsync, runNow, type Steps } from './trials';
import { warningsOn, warningsOnMixins } from './warnings';

/**
 * An `@implement` whose class is unknown, because no declaration names that class. A standard
 * decorator on a method cannot see its class.
 *
 * @example const withoutClass: readonly Unclaimed[] = checkAll().unclaimed;
 */
export interface Unclaimed {
  readonly contract: ContractInfo;
  readonly location: SourceLocation;
  /** `warning` if the class inherits the trait, so that the only harm is that it is not checked. */
  readonly severity: 'error' | 'warning';
}

/**
 * The result of `checkAll`. Convert it to a string to get the report.
 *
 * @example const result: Conformance = checkAll();
 */
export interface Conformance {
  /**
   * False if a type fails its check, or if an entry of `ambiguities` or `unclaimed` is an `error`.
   */
  readonly ok: boolean;
  readonly reviews: readonly Review[];
  readonly ambiguities: readonly Ambiguity[];
  readonly unclaimed: readonly Unclaimed[];
  /**
   * The base classes marked `{ abstract: true }`, which are not checked. `checkAll` always sets it.
   */
  readonly abstractBases?: readonly TypeLike[];
  /** Warnings about every trait, whether or not a type has it. `checkAll` always sets it. */
  readonly warnings?: readonly Warning[];
  toString(): string;
}

/**
 * The options of `checkAll` and `checkAllAsync`.
 *
 * @example const options: CheckAllOptions = { types: [Duck, Penguin] };
 */
export interface CheckAllOptions {
  /** More types to check, such as classes that only inherit a trait. */
  readonly types?: readonly TypeLike[];
}

/** A library gives traits to many built-ins, whose reviews in full would bury the user's own. */
function isQuietBuiltIn({ ok, type, upheld, untried }: Review): boolean {
  if (!ok || upheld.length > 0 || !untried.some(({ kind }) => kind === 'law')) return false;
  const reviewed = toType(type, 'checkAll');
  return isOfPlatform(reviewed) && !reviewed.variant;
}

class Summary extends Printable implements Conformance {
  readonly ok: boolean;

  constructor(
    readonly reviews: readonly Review[],
    readonly ambiguities: readonly Ambiguity[],
    readonly unclaimed: readonly Unclaimed[],
    readonly abstractBases: readonly TypeLike[],
    readonly warnings: readonly Warning[],
  ) {
    super();
    this.ok =
      reviews.every(({ ok }) => ok) &&
      [...ambiguities, ...unclaimed].every(({ severity }) => severity === 'warning');
  }

  toString(): string {
    const unclaimed = this.unclaimed.map(
      ({ contract, location, severity }) =>
        `${severity === 'error' ? '❌' : '⚠️'} No known class has the @implement of ${contract} at ${location}\n` +
        `  help: add @assign(${contract.side}) to its class`,
    );
    const quiet = this.reviews.filter(isQuietBuiltIn);
    const builtIns =
      quiet[0] &&
      `✅ These built-in types have their implementations, but no examples to try laws on: ${commas(quiet.map(({ name }) => name))}`;
    const reviews = this.reviews.filter((one) => !quiet.includes(one));
    const shown = new Set(
      reviews.flatMap(({ warnings = [] }) => warnings.map(({ message }) => message)),
    );
    const warnings = this.warnings.flatMap((one) =>
      shown.has(one.message) ? [] : showRemark('⚠️', one),
    );
    const sections = [builtIns ?? [], reviews, this.ambiguities, unclaimed, warnings].flat();
    return sections.join('\n\n') || 'Nothing is declared.';
  }
}

function findUnclaimed(): Unclaimed[] {
  return listing.deferred.items().flatMap(({ contract, location, metadata }) => {
    if (!contract) return [];
    const ancestor = knownAncestorOf(metadata);
    const side = sideOfContract(contract);
    const inherits = side.definition.arity > 1 || (ancestor && carries(side, [ofType(ancestor)]));
    return {
      contract: infoOf(contract),
      location,
      severity: inherits ? 'warning' : 'error',
    };
  });
}

/** A decorator that replaces a class with a subclass leaves the methods on the original. */
function wasReplacedBy(original: Type, subclass: Type): boolean {
  const own = allDeclaredOn(original);
  const servesOnlySubclass = ({ contract }: MemberImplementation): boolean => {
    const side = sideOfContract(contract);
    const has = (type: Type): boolean => carries(side, [ofType(type)]);
    return side.definition.arity === 1 && has(subclass) && !has(original);
  };
  return (
    own.length > 0 &&
    own.every(
      (found) =>
        found.kind === 'field' ||
        (found.kind === 'memberImplementation' && servesOnlySubclass(found)),
    )
  );
}

/** The types that get a trait from a blanket that names them, and may be declared nowhere else. */
function typesNamedByBlankets(): Type[] {
  return listing.openTraits
    .items()
    .flatMap(({ arity, blankets, positive }) =>
      (arity > 1 ? [] : blankets)
        .flatMap(({ params }) => atomsOf(params[0]).flatMap((atom) => anchorOf(atom) ?? []))
        .filter((type) => carries(positive, [ofEmpty(type)])),
    );
}

function* reviewAll(place: string, options: CheckAllOptions): Steps<Conformance> {
  const { types = [] } = readOptions<CheckAllOptions>(place, options, {
    types: 'array',
  });
  const given = types.map((type) => toType(type, place)).filter(({ mixedIn }) => !mixedIn);
  const extra = [...given, ...typesNamedByBlankets()];
  // Looking at a class and its ancestors claims their `@implement` methods, and so declares them.
  for (const type of [...declaredTypes(), ...extra]) lineage(type).forEach(allDeclaredOn);
  const known = [...new Set([...declaredTypes(), ...extra])];
  const replaced = new Set(
    known.flatMap((type) => lineage(type).filter((ancestor) => wasReplacedBy(ancestor, type))),
  );
  const reviews: Review[] = [];
  const abstractBases: TypeLike[] = [];
  for (const type of known) {
    const found = replaced.has(type) ? undefined : yield* review([ofType(type)]);
    if (found?.abstract) abstractBases.push(found.type);
    else if (found) reviews.push(found);
  }
  let knownTypes: KnownTypes | undefined;
  return new Summary(
    reviews,
    findAmbiguities(() => (knownTypes ??= new KnownTypes(extra))),
    findUnclaimed(),
    abstractBases,
    [...listing.traits.items().flatMap(warningsOn), ...warningsOnMixins(known)],
  );
}

/**
 * Runs `check` on every type that a declaration names, and searches every function for ambiguous
 * calls.
 *
 * @example
 * const result = checkAll();
 * if (!result.ok) console.error(String(result));
 */
export function checkAll(options: CheckAllOptions = {}): Conformance {
  return runNow(reviewAll('checkAll', options));
}

/**
 * Like `checkAll`, but it awaits async laws and contracts.
 *
 * @example const { ok } = await checkAllAsync();
 */
export function checkAllAsync(options: CheckAllOptions = {}): Promise<Conformance> {
  return runAsync(reviewAll('checkAllAsync', options));
}
