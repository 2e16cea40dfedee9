// Whether a scene's values can have passed the tests that stand before their call.
import { AllOf, AnyOf, Not, Null, Undefined, type Matchable } from 'binary-traits';
import type { WhatIf } from '../../inspect/check/what-if';
import { remembered } from '../../support/maps';
import type { Fact, Test } from '../calls/questions';
import type { Candidates } from './candidates';
import type { Scene } from './scenes';
import type { Values } from './values';

/** `perhaps` rests on a test that may no longer hold, or that cannot be repeated. */
export type Reached = 'no' | 'perhaps' | 'yes';

const TRUTHY = Not(AnyOf(Null, Undefined, false, 0, NaN, 0n, ''));

export class GuardFacts {
  private readonly patterns = new Map<Test, Matchable | undefined>();

  constructor(
    private readonly values: Values,
    private readonly candidates: Candidates,
  ) {}

  allow(fact: Fact, scene: Scene, whatIf: WhatIf): Reached {
    if (fact.kind === 'test') {
      const pattern = remembered(this.patterns, fact.test, () => this.patternOf(fact.test));
      if (pattern === undefined) return 'perhaps';
      const isMet = whatIf.matches(pattern, scene.argumentAt(fact.position)) === fact.holds;
      return isMet ? 'yes' : fact.isStale ? 'perhaps' : 'no';
    }
    const [decisive, otherwise]: Reached[] = fact.kind === 'all' ? ['no', 'yes'] : ['yes', 'no'];
    let result: Reached = otherwise;
    for (const part of fact.parts) {
      const reached = this.allow(part, scene, whatIf);
      if (reached === decisive) return reached;
      if (reached === 'perhaps') result = reached;
    }
    return result;
  }

  /** Gives nothing if it names a class that is not found. */
  private patternOf(test: Test): Matchable | undefined {
    switch (test.kind) {
      case 'truthy':
        return TRUTHY;
      case 'Null':
      case 'Undefined':
        return test.kind === 'Null' ? Null : Undefined;
      case 'matches':
        return this.values.only(test.of) as Matchable | undefined;
      case 'property': {
        const part = this.patternOf(test.part);
        const key = this.values.keyOf(test.key);
        return part === undefined || key === undefined ? undefined : AllOf({ [key]: part });
      }
      case 'not':
      case 'anyOf':
      case 'allOf': {
        const parts = test.parts.map((part) => this.patternOf(part));
        if (parts.length === 0 || !parts.every((part) => part !== undefined)) return undefined;
        if (test.kind === 'not') return Not(parts[0]);
        return test.kind === 'anyOf' ? AnyOf(...parts) : AllOf(...parts);
      }
      default:
        return this.candidates.valueOf(test)?.value as Matchable | undefined;
    }
  }
}
