import type { DeriveOptions } from '../../api/declare/derive/types';
import type { TypeLike } from '../../api/typing/patterns';
import type { FieldNote } from '../../model/field-info';
import type { SourceLocation } from '../../runtime/location';
import { Printable } from '../../support/text';
import type { ContractInfo } from './obligations';

/**
 * Why a type fails a contract or a law.
 *
 * @example const reasons: MissReason[] = check(Duck).misses.map(({ reason }) => reason);
 */
export type MissReason =
  | 'Missing implementation'
  | 'Improper argument type'
  | 'Improper return type'
  | 'Improper return value'
  | 'Law violated'
  | 'Trait not assigned';

/**
 * One failure that `check` found: a missing or wrong implementation, or a broken law.
 *
 * @example const failures: readonly Miss[] = check(Duck).misses;
 */
export interface Miss {
  readonly contract: ContractInfo;
  readonly reason: MissReason;
  /** Where to fix it: the faulty implementation, or else the type's declaration. */
  readonly location: SourceLocation;
  /** What was found, in a sentence. */
  readonly detail?: string;
  /** Code to paste, for a missing implementation. */
  readonly stub?: string;
  /** A method of the type whose name is nearly the contract's. */
  readonly nearMiss?: string | undefined;
  /** The examples that show the fault. */
  readonly examples?: readonly unknown[];
  /** What the law or the implementation threw. */
  readonly error?: unknown;
  /** Set if it is async and the check could not wait, so that it neither passed nor failed. */
  readonly unawaited?: true;
}

/**
 * A contract that a type implements, and where the implementation comes from.
 *
 * @example const contracts: readonly ImplementedContract[] = check(Duck).implemented;
 */
export interface ImplementedContract extends ContractInfo {
  /** `member` is a method of the class; `outside` comes from `implement(…)` or `@derive`. */
  readonly source: 'member' | 'outside' | 'blanket' | 'default';
  /** The implementing type, which may be an ancestor. */
  readonly implementedBy: TypeLike;
  /** Set for a method that meets the contract with no `@implement`. */
  readonly isByName?: true;
  /** Set if it was derived: the options of that `@derive`. */
  readonly derivedWith?: DeriveOptions;
}

/**
 * A declaration that is probably a mistake.
 *
 * @example const warnings: readonly Warning[] = check(Duck).warnings ?? [];
 */
export interface Warning {
  readonly message: string;
  readonly location: SourceLocation;
  readonly help: string;
}

/**
 * The result of `check` for one type. Convert it to a string to get the report.
 *
 * @example
 * const review: Review = check(Duck);
 * if (!review.ok) console.error(String(review));
 */
export interface Review {
  readonly ok: boolean;
  /** The type that was checked: for a relation, the first. */
  readonly type: TypeLike;
  readonly name: string;
  /** The type's first declaration, if it has one of its own. */
  readonly location: SourceLocation | undefined;
  /** True for a base marked `{ abstract: true }`, which is not checked. */
  readonly abstract: boolean;
  readonly implemented: readonly ImplementedContract[];
  /** The failures: missing or wrong implementations, and broken laws. */
  readonly misses: readonly Miss[];
  /** The laws that held on every combination of examples. */
  readonly upheld: readonly ContractInfo[];
  /**
   * The laws that did not run because there were no examples or no implementation, the
   * contracts whose `returns` had no example to be tested on, and the instance members that the
   * class may or may not set as fields.
   */
  readonly untried: readonly ContractInfo[];
  /**
   * Warnings about the type's traits. They do not change `ok`. `check` always sets this and
   * `notes`.
   */
  readonly warnings?: readonly Warning[];
  /** Notes about the type, and the derived fields of its examples. They do not change `ok`. */
  readonly notes?: readonly FieldNote[];
  toString(): string;
}

function section(heading: string, items: readonly unknown[]): string[] {
  return items.length > 0 ? [heading, ...items.map((item, index) => `${index + 1}. ${item}`)] : [];
}

export function showRemark(mark: string, { message, help }: Warning | FieldNote): string {
  return `${mark} ${message}\n   help: ${help}`;
}

export class Findings extends Printable implements Review {
  ok = true;
  readonly implemented: ImplementedContract[] = [];
  readonly misses: Miss[] = [];
  readonly upheld: ContractInfo[] = [];
  readonly untried: ContractInfo[] = [];
  readonly warnings: Warning[] = [];
  readonly notes: FieldNote[] = [];
  readonly abstract: boolean;

  constructor(
    readonly type: TypeLike,
    readonly name: string,
    readonly location: SourceLocation | undefined,
    isAbstract: boolean,
  ) {
    super();
    this.abstract = isAbstract;
  }

  miss(miss: Miss): void {
    this.ok = false;
    this.misses.push(miss);
  }

  toString(): string {
    const { name } = this;
    if (this.abstract) return `✅ ${name} is abstract: its subclasses are checked in its place.`;
    const misses = this.misses.map(
      ({ contract, reason, detail }) =>
        `${contract} (${reason})${detail ? `\n   ${detail.replace(/\n */g, '\n   ')}` : ''}`,
    );
    const members = this.untried.filter(({ isInstanceMember }) => isInstanceMember);
    const untried = (isLaw: boolean): ContractInfo[] =>
      this.untried.filter((one) => (one.kind === 'law') === isLaw && !one.isInstanceMember);
    const lines = [
      ...section(`✅ ${name} has implemented:`, this.implemented),
      ...section(`✅ ${name} upholds these laws:`, this.upheld),
      ...section(`❌ ${name} is missing these implementations:`, misses),
      ...section(`⚠️ These laws went untried on ${name}:`, untried(true)),
      ...section(
        `⚠️ These results went untried on ${name}, which has no examples:`,
        untried(false),
      ),
      ...section(
        `⚠️ These members were not checked on ${name}, which may set them as fields. Give it @examples that have them:`,
        members,
      ),
    ];
    return [
      lines.join('\n') || `✅ ${name} has no interface contract requirements.`,
      ...this.warnings.map((warning) => showRemark('⚠️', warning)),
      ...this.notes.map((note) => showRemark('ℹ️', note)),
    ].join('\n');
  }
}
