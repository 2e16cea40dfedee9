import { remembered } from '../support/maps';

/**
 * Answers questions that may depend on themselves. While one is open it has the `assumed` answer;
 * if that proves wrong, the answers that may have relied on it are dropped.
 */
export class CycleSolver {
  readonly #answers = new Map<object, Map<unknown, boolean>>();
  readonly #provisional: [Map<unknown, boolean>, unknown][] = [];
  readonly #assumed: boolean;

  constructor(assumed: boolean) {
    this.#assumed = assumed;
  }

  solve(question: object, about: unknown, prove: () => boolean): boolean {
    const answers = remembered(this.#answers, question, () => new Map());
    let answer = answers.get(about);
    if (answer !== undefined) return answer;
    const start = this.#provisional.length;
    answers.set(about, this.#assumed);
    answers.set(about, (answer = prove()));
    if (answer === this.#assumed) this.#provisional.push([answers, about]);
    else for (const [stale, key] of this.#provisional.splice(start)) stale.delete(key);
    return answer;
  }
}
