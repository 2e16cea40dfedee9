import { candidateLines, isOnValues, tieHelp } from '../../advice/candidates';
import { toCallable } from '../../api/input/readers';
import { callableName } from '../../model/contract';
import type { Callable } from '../../model/declarations';
import { showSignature, signatureSource } from '../../model/signature';
import { listing } from '../../registry/listing';
import { declaredOn } from '../../registry/store';
import { showArgument } from '../../resolve/argument';
import { currentKnownTypes, type KnownTypes } from '../../resolve/known-types';
import { settlingSignature } from '../../resolve/specificity';
import type { SourceLocation } from '../../runtime/location';
import { commas, Printable } from '../../support/text';
import { TieSearch, type FoundTie } from './ties';

/**
 * Methods that some call could not choose between. Convert it to a string to get the report.
 *
 * @example
 * const errors: Ambiguity[] = ambiguities().filter(({ severity }) => severity === 'error');
 */
export interface Ambiguity {
  readonly fn: (...args: never[]) => unknown;
  readonly functionName: string;
  /**
   * `error` if the call is ambiguous for a known type, `warning` if it could be only for a future
   * one.
   */
  readonly severity: 'error' | 'warning';
  readonly candidates: readonly { readonly signature: string; readonly location: SourceLocation }[];
  /** The names of known types for which the call is ambiguous. */
  readonly types: readonly string[] | undefined;
  /**
   * Set if one of the methods matches by value: with a literal, an object of patterns, a variant or
   * a `Where`.
   */
  readonly isByValue?: true;
  /** The patterns of a method that you can add. It was verified to remove the ambiguity. */
  readonly settledBy: string | undefined;
  /** What to write to fix it. */
  readonly help: string;
  toString(): string;
}

function describe(callable: Callable, { tied, count, witness }: FoundTie): Ambiguity {
  const functionName = callableName(callable);
  const types = witness?.map(showArgument);
  const settling = settlingSignature(tied, count);
  const help = tieHelp(callable, tied, settling, count);
  const isByValue = tied.some(isOnValues);
  const subject = isByValue ? 'a value that matches both' : 'a type that no module declares yet';
  const headline = types
    ? `❌ ${functionName}(${commas(types)}) is ambiguous`
    : `⚠️ ${functionName} would be ambiguous for ${subject}`;
  const toString = (): string =>
    [headline, ...candidateLines(callable, tied), `help: ${help}`].join('\n  ');
  return Object.assign(Object.create(Printable.prototype, { toString: { value: toString } }), {
    fn: callable.fn,
    functionName,
    severity: witness ? 'error' : 'warning',
    candidates: tied.map((one) => ({ signature: showSignature(one), location: one.location })),
    types,
    ...(isByValue && { isByValue }),
    settledBy: settling && signatureSource(settling),
    help,
  });
}

export function findAmbiguities(knownTypes: () => KnownTypes, only?: Callable): Ambiguity[] {
  const callables = only
    ? [only]
    : [
        ...listing.functions.items(),
        ...listing.traits.items().flatMap(({ type }) => declaredOn(type, 'contract')),
      ];
  return callables.flatMap((callable) => {
    const listed: unknown[] = callable.listed.items();
    const places = new Map(listed.map((one, index) => [one, index]));
    // A tie of three is found once for each pair in it.
    const ties = new Map<string, FoundTie>();
    const found = listed.length > 1 ? new TieSearch(callable, knownTypes).ties() : [];
    for (const tie of new Map(Array.from(found, (one) => [one.tied, one])).values()) {
      const tied = [...tie.tied].sort((a, b) => places.get(a)! - places.get(b)!);
      ties.set(`${tied.map((one) => places.get(one))}`, { ...tie, tied });
    }
    return Array.from(ties.values(), (tie) => describe(callable, tie));
  });
}

/**
 * Finds the calls that would be ambiguous, before any is made. It searches one trait function or
 * contract, or all of them if you pass none.
 *
 * @example
 * greet.when([Fly], () => 'hello up there').when([Swim], () => 'hello down there');
 * ambiguities(greet)[0].types; // ['Duck'], which has both traits
 */
export function ambiguities(...fn: [fn?: (...args: never[]) => unknown]): Ambiguity[] {
  return findAmbiguities(
    currentKnownTypes,
    fn.length > 0 ? toCallable(fn[0], 'ambiguities') : undefined,
  );
}
