// Tells a table whether declarations have changed how its keys hash or compare. Plans are forgotten
// far more often than that, and a table does not know the types inside its keys. So this keeps the rule
// for each type that `Eq` or `Hash` has met, and a table keeps only how many had been met.
import { derive } from 'binary-traits';
import { shared } from '../../runtime/shared';
import { remembered } from '../../support/maps';
import { WeakSequence } from '../../support/weak-list';
import { Eq } from '../eq/eq';
import { allPlans, planning, type Planner, type Resolution } from '../fields/plans';
import { getPrototypeOf, untracked } from '../fields/values';
import { Hash } from '../hash/hash';
import { isSameRule, ruleOf, type Rule } from './rule';

/** What the hashes in one table rest on. */
interface Stamp {
  /** A type that was first met after this many is in none of the keys. */
  typesMet: number;
  changesSeen: number;
  /** Whether any declaration may outdate them, as where a rule differs from value to value, or a user's code hashes. */
  isFragile: boolean;
}

/** One type, as one trait has met it. */
interface Meeting {
  readonly serial: number;
  readonly planner: Planner<unknown>;
  /** Stands in for the values, which must not be kept. */
  readonly blank: object;
  rule: Rule;
  forget(): void;
}

const NO_PROTOTYPE = {};
/** Up to this many types are always asked about again, however few keys a table has. */
const FEW_TYPES = 64;

function blankLike(value: object): object {
  const blank = typeof value === 'function' ? class {} : Array.isArray(value) ? [] : {};
  return Object.setPrototypeOf(blank, getPrototypeOf(value));
}

function askAgain(meeting: Meeting): Rule {
  const { planner, blank } = meeting;
  const ask = (): Rule => ruleOf(planner, blank, derive.resolve(planner.contract, blank));
  try {
    return derive.track(meeting, ask);
  } catch {
    return []; // A test wanted a real value. Hashing the keys will report any true failure.
  }
}

class KeyRules {
  /** Changes whenever a rule may have. */
  epoch = 0;
  private typesMet = 0;
  private reviewedAt = -1;
  /** For each change of a rule, the serial number of its type. */
  private readonly changes: number[] = [];
  private readonly meetings = new WeakMap<object, WeakMap<object, Meeting>>();
  /** Those whose rule has to be asked for again. The others are tracked. */
  private doubted = new WeakSequence<Meeting>();

  constructor() {
    // Plans that were made before now would never be met.
    allPlans.forget();
    planning.planners.add(this);
    planning.onResolve = (planner, value, resolution) => {
      if (planner.trait === Eq || planner.trait === Hash) this.meet(planner, value, resolution);
    };
  }

  forget(): void {
    this.epoch++;
  }

  /** For a table with no keys. */
  newStamp(): Stamp {
    return { typesMet: 0, changesSeen: this.changes.length, isFragile: false };
  }

  /** Covers the keys that were hashed since the count of untracked answers was `before`. */
  extend(stamp: Stamp, before: number): void {
    stamp.typesMet = this.typesMet;
    if (before === untracked.count) return;
    stamp.isFragile = true;
    derive.forgetOnChange(this);
  }

  /** It also says so where hashing `keyCount` keys costs less than finding out. */
  isOutdated(stamp: Stamp, keyCount: number): boolean {
    if (stamp.isFragile) return true;
    if (this.reviewedAt !== this.epoch) {
      if (this.doubted.size <= Math.max(keyCount, FEW_TYPES)) this.review();
      else if (stamp.typesMet > 0) return true;
    }
    for (let at = stamp.changesSeen; at < this.changes.length; at++) {
      if (this.changes[at] < stamp.typesMet) return true;
    }
    stamp.changesSeen = this.changes.length;
    return false;
  }

  private meet(planner: Planner<unknown>, value: object, resolution: Resolution): void {
    if (!resolution.holdsForType) untracked.count++;
    const rule = ruleOf(planner, value, resolution);
    const byPrototype = remembered(this.meetings, planner.trait, () => new WeakMap());
    const meeting = remembered(byPrototype, getPrototypeOf(value) ?? NO_PROTOTYPE, () =>
      this.newMeeting(planner, blankLike(value), rule),
    );
    this.update(meeting, rule);
  }

  private newMeeting(planner: Planner<unknown>, blank: object, rule: Rule): Meeting {
    const forget = (): void => {
      this.doubted.add(meeting);
      this.forget();
    };
    const meeting: Meeting = { serial: this.typesMet++, planner, blank, rule, forget };
    this.doubted.add(meeting);
    return meeting;
  }

  private update(meeting: Meeting, rule: Rule): void {
    // The tables that rest on an empty rule are fragile, and need not be told.
    if (meeting.rule.length > 0 && !isSameRule(meeting.rule, rule))
      this.changes.push(meeting.serial);
    meeting.rule = rule;
  }

  private review(): void {
    const meetings = this.doubted.items();
    this.reviewedAt = this.epoch;
    this.doubted = new WeakSequence();
    for (const meeting of meetings) {
      // A blank says nothing of values that are judged alone. Their tables are fragile.
      if (meeting.rule.length > 0) this.update(meeting, askAgain(meeting));
      if (meeting.rule.length === 0) this.doubted.add(meeting);
    }
  }
}

export const keyRules = shared('key rules', () => new KeyRules());
