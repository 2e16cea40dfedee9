// Tries one question on every set of values that it allows.
import { TraitError } from 'binary-traits';
import { positionsThatCount, type WhatIf } from '../../inspect/check/what-if';
import type { Key } from '../../support/reflection';
import type { Doubt, Fact, Question } from '../calls/questions';
import { ANYTHING, type Candidate, type Candidates } from './candidates';
import type { GuardFacts, Reached } from './guard-facts';
import { GUESS, nameOfPath, scenesOf, type Choices, type Scene, type Stage } from './scenes';

/** Beyond these, a call is left unproved. */
const MOST_SCENES = 50_000;

export interface Played {
  readonly scene: Scene;
  readonly reached: Exclude<Reached, 'no'>;
  /** It is absent if too little is known, and `threw` if a rule did. */
  readonly ending: ReturnType<WhatIf['call']> | { readonly verdict: 'threw' };
}

export interface Tried {
  readonly played: readonly Played[];
  readonly isComplete: boolean;
}

function keptOf(choices: Choices, isKept: (name: string) => boolean): Choices {
  return new Map([...choices].filter(([name]) => isKept(name)));
}

export class Trial {
  readonly positions: readonly number[];
  private readonly known: Fact;

  constructor(
    readonly subject: unknown,
    readonly question: Question,
    private readonly candidates: Candidates,
    private readonly facts: GuardFacts,
  ) {
    this.positions = positionsThatCount(subject, question.args.length);
    this.known = { kind: 'all', parts: question.facts ?? [] };
  }

  get args(): (readonly Candidate[])[] {
    return this.question.args.map((domain) => this.candidates.of(domain));
  }

  /** `args` may have fewer or more candidates than the question's own. */
  tryAll(args = this.args): Tried {
    return this.play({ args }, this.known);
  }

  /** The same values again, under the declarations as they are now. */
  replay({ scene }: Played): readonly Played[] {
    return this.play({ args: this.args, pinned: scene.choices, isReplay: true }).played;
  }

  /** Whether a failure needs an argument to be what it is. */
  needs({ scene, ending }: Played, position: number): boolean {
    if (!this.positions.includes(position)) return false;
    if (this.positions.length === 1 || ending?.verdict !== 'fails') return true;
    const isOther = (name: string): boolean =>
      !name.startsWith(GUESS) && !name.startsWith(nameOfPath(position));
    const args = this.args.with(position, [ANYTHING]);
    const { played } = this.play({ args, pinned: keptOf(scene.choices, isOther), isReplay: true });
    return !played.every(
      (one) => one.ending?.verdict === 'fails' && one.ending.code === ending.code,
    );
  }

  /** Whether the code may keep the call from meeting this failure. */
  restsOn(played: Played, { paths, when, isBelow }: Doubt): boolean {
    return paths.every(([position, ...names]) => {
      const keys = names.map((one) => this.candidates.values.keyOf(one));
      // What lies below a symbol that is not found is all in doubt.
      const name = nameOfPath(position, keys.includes(undefined) ? [] : (keys as Key[]));
      const values = played.scene.values.filter(
        (value) => value.path.startsWith(name) && !(isBelow && value.path === name),
      );
      const counts = values.some(
        ({ candidate, wasCompared }) => when === 'needed' || !candidate.isSole || wasCompared,
      );
      return counts && this.needs(played, position);
    });
  }

  private play(stage: Omit<Stage, 'candidates'>, known?: Fact): Tried {
    const played: Played[] = [];
    const scenes = scenesOf({ ...stage, candidates: this.candidates }, (scene, whatIf) => {
      try {
        const reached = known ? this.facts.allow(known, scene, whatIf) : 'yes';
        if (reached === 'no') return undefined;
        // Those after the last that counts would only lengthen a help line.
        const values = stage.args
          .slice(0, (this.positions.at(-1) ?? -1) + 1)
          .map((_, position) =>
            this.positions.includes(position) ? scene.argumentAt(position) : undefined,
          );
        return { scene, reached, ending: whatIf.call(this.subject, values) };
      } catch (error) {
        if (!(error instanceof TraitError)) throw error;
        return { scene, reached: 'yes', ending: { verdict: 'threw' } } as const;
      }
    });
    let count = 0;
    for (const one of scenes) {
      if (++count > MOST_SCENES) return { played, isComplete: false };
      if (one) played.push(one);
    }
    return { played, isComplete: true };
  }
}
