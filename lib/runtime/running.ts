// Whose code is making the declarations.
import type { WeakList } from '../support/weak-list';
import { shared } from './shared';

/** One run of a module's body, as a declaration that it owns sees it. */
export interface ModuleRun {
  readonly declarations: WeakList<object>;
  /** Withdraws a declaration that this run repeats, if it is no true rival. */
  replaces(rival: object): boolean;
}

interface Running {
  /** Set while the body of a module that a plugin has marked is running. */
  evaluation?: ModuleRun | undefined;
  /** Set while an add-on declares its own traits, which verbose mode leaves out. */
  isAddOn?: boolean | undefined;
}

export const running = shared<Running>('running', () => ({}));

/** Makes an add-on's declarations, unless another copy has. */
export function declareOnce<T>(name: string, declare: () => T): T {
  const { isAddOn, evaluation } = running;
  running.isAddOn = true;
  // They must outlive a module that happens to load the add-on.
  running.evaluation = undefined;
  try {
    return shared(`declared ${name}`, declare);
  } finally {
    Object.assign(running, { isAddOn, evaluation });
  }
}
