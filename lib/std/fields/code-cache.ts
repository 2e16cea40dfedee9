import { isObject } from '../../support/reflection';
import type { Planner } from './plans';

/** Finds the code to run for a value, with no look-up once one type has code of its own. */
export class CodeCache<Run> {
  private run: Run;
  private epoch = -1;

  constructor(
    private readonly planner: Planner<Run>,
    private readonly type: object | undefined,
    private readonly general: Run,
  ) {
    this.run = general;
  }

  codeFor(value: unknown): Run {
    return this.epoch === this.planner.epoch ? this.run : this.lookUp(value);
  }

  private lookUp(value: unknown): Run {
    if (!isObject(value)) return this.general;
    const { fast = this.general, layout, wait } = this.planner.planOf(value);
    if (layout.identity === this.type && wait < 0) {
      this.epoch = this.planner.epoch;
      this.run = fast;
    }
    return fast;
  }
}
