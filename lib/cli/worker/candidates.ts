// The patterns that a member of an argument's union stands for.
import {
  AllOf,
  Any,
  AnyOf,
  ClassOf,
  Not,
  Null,
  PlainObject,
  predictCall,
  Undefined,
} from 'binary-traits';
import { isTrait, type AnyClass, type Matchable } from 'binary-traits';
import type { Fact, Member, Questions, Shape, Tags } from '../calls/questions';
import { showType } from './classes';
import type { Values } from './values';

export interface Candidate {
  readonly pattern: Matchable;
  /** Absent where nothing is known. */
  readonly name?: string;
  /** Its class, or the one that stands for its primitive. */
  readonly type?: AnyClass;
  /** For each tag that is a union, the candidate once for each of its literals. */
  readonly splits?: () => Candidate[][];
}

const CONSTANTS = { Any, Null, Undefined, PlainObject };
export const ANYTHING: Candidate = { pattern: Any };

function wrapperOf(pattern: Matchable): AnyClass | undefined {
  return typeof pattern === 'object' ? undefined : Object(pattern).constructor;
}

export class Candidates {
  constructor(
    private readonly values: Values,
    private readonly classSets: Questions['classSets'],
  ) {}

  /** The value as its bounds and guards alone describe it. */
  byFacts({ facts = [] }: Member): Candidate | undefined {
    const patterns = facts.flatMap((fact) => this.patternOfFact(fact) ?? []);
    // A class stands for its own instances, and a fact about one covers its subclasses too.
    const traits = patterns.filter(
      (_, n) => patterns.length === facts.length && isTrait(this.values.at(facts[n].about)[0]),
    );
    return traits.length > 0 ? { pattern: AllOf(...traits) } : undefined;
  }

  /** It has none if the facts rule the member out. */
  of(member: Member): Candidate[] {
    const { shape, classes, facts = [], label } = member;
    const types = [
      ...(shape?.kind === 'instance' ? this.values.at(shape.of) : []),
      ...(this.classSets[classes ?? -1] ?? []).flatMap((mark) => this.values.at({ mark })),
    ] as AnyClass[];
    const all = types
      .filter((type) => !isTrait(type))
      .map((type) => this.tagged({ pattern: type, name: showType(type), type }, member));
    const own = shape && shape.kind !== 'instance' ? this.patternOf(shape) : undefined;
    if (own !== undefined && own !== Any)
      all.unshift(
        this.tagged({ pattern: own, name: label ?? String(own), type: wrapperOf(own) }, member),
      );
    const isOpen =
      own === Any ||
      all.length === 0 ||
      (shape?.kind === 'instance' && !this.values.at(shape.of)[0]);
    const possible = all.filter(({ pattern }) =>
      facts.every((fact) => this.mayHold(fact, pattern)),
    );
    return isOpen ? [...possible, this.byFacts(member) ?? ANYTHING] : possible;
  }

  private mayHold(fact: Fact, pattern: Matchable): boolean {
    const wanted = this.patternOfFact(fact);
    return !wanted || predictCall(wanted, pattern).verdict !== 'fails';
  }

  private patternOfFact({ about, holds }: Fact): AnyClass | ReturnType<typeof Not> | undefined {
    const [type, other] = this.values.at(about) as AnyClass[];
    return type && !other ? (holds ? type : Not(type)) : undefined;
  }

  private tagged(candidate: Candidate, { tags = [], canSplit }: Member): Candidate {
    if (tags.length === 0) return candidate;
    const withTags = (some: Tags): Matchable =>
      AllOf(candidate.pattern, this.patternOf({ kind: 'record', tags: some }));
    const splits = (): Candidate[][] =>
      tags.flatMap(([key, shape], index) => {
        if (shape.kind !== 'anyOf') return [];
        const name = (part: Shape): string =>
          `${candidate.name} with ${key} ${JSON.stringify(this.patternOf(part))}`;
        return [
          shape.parts.map((part) => ({
            ...candidate,
            name: name(part),
            pattern: withTags(tags.with(index, [key, part])),
          })),
        ];
      });
    return { ...candidate, pattern: withTags(tags), splits: canSplit ? splits : undefined };
  }

  private patternOf(shape: Shape): Matchable {
    switch (shape.kind) {
      case 'literal':
        return shape.value;
      case 'bigint':
        return BigInt(shape.digits);
      case 'anyOf':
        return AnyOf(...shape.parts.map((part) => this.patternOf(part)));
      case 'record':
        return Object.fromEntries(shape.tags.map(([key, part]) => [key, this.patternOf(part)]));
      case 'instance':
      case 'class': {
        const [type, other] = this.values.at(shape.of) as AnyClass[];
        return !type || other || isTrait(type)
          ? Any
          : shape.kind === 'class'
            ? ClassOf(type)
            : type;
      }
      default:
        return CONSTANTS[shape.kind];
    }
  }
}
