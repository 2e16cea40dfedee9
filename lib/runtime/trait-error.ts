import { sharedClass } from './shared';
import { hasFrames } from '../support/stack';

/**
 * The kind of a `TraitError`. Test this and not the message, whose wording may change.
 *
 * @example const isAmbiguous = (code: TraitErrorCode) => code === 'ambiguous';
 */
export type TraitErrorCode =
  | 'invalid-declaration'
  | 'conflict'
  | 'missing-trait'
  | 'missing-implementation'
  | 'no-method'
  | 'ambiguous'
  | 'nonconforming'
  | 'limit';

/**
 * The details that a `TraitError` carries. Each code sets the fields that apply to it.
 *
 * @example
 * const summarise = ({ functionName, types }: TraitErrorFacts) => `${functionName}(${types})`;
 */
export interface TraitErrorFacts {
  /** The trait function or contract that was called. */
  readonly functionName?: string;
  /** The name of the trait concerned. */
  readonly trait?: string;
  /** The names of the types concerned. */
  readonly types?: readonly string[];
  /** The signatures that came closest to matching, or between which the call is ambiguous. */
  readonly candidates?: readonly string[];
  /** The signature of a method that you can add. It was verified to remove the ambiguity. */
  readonly settledBy?: string | undefined;
  /** Each declaration involved, as `file:line`. */
  readonly locations?: readonly string[];
  /** The value of the limit that was exceeded. */
  readonly limit?: number;
  /** The result of the check that failed. */
  readonly review?: { readonly ok: boolean };
  /** What to write instead. */
  readonly help?: string | undefined;
}

/** Room for this package's frames, which would otherwise push the user's out of a stack trace. */
const OWN_FRAMES = 30;

function labelStack(error: TraitError): void {
  error.stack &&= error.stack.replace(/^\w*Error(?=:)/, `TraitError [${error.code}]`);
}

function withFrames<T>(count: number, capture: () => T): T {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', count);
  try {
    return capture();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

/** Makes an error whose stack starts at the caller of `entry`. Reading a stack is slow, so it is read once. */
export function atCallerOf(
  entry: (...args: never[]) => unknown,
  make: () => TraitError,
): TraitError {
  if (!Error.captureStackTrace) return make();
  const error = withFrames(0, make);
  Error.captureStackTrace(error, entry);
  // After a tail call, as in bun and Safari, `entry` is not on the stack, and no frame is left.
  if (!hasFrames(error.stack?.replace(error.message, '')) && Error.stackTraceLimit)
    withFrames(Error.stackTraceLimit + OWN_FRAMES, () => Error.captureStackTrace(error));
  labelStack(error);
  return error;
}

/**
 * The class of every error of this package. Test its `code`: the message is for people.
 *
 * @example
 * try {
 *   Fly.liftoff(new Dog());
 * } catch (error) {
 *   if (error instanceof TraitError) console.log(error.code); // missing-trait
 * }
 */
export class TraitError extends Error implements TraitErrorFacts {
  readonly code: TraitErrorCode;
  declare readonly functionName?: string;
  declare readonly trait?: string;
  declare readonly types?: readonly string[];
  declare readonly candidates?: readonly string[];
  declare readonly settledBy?: string;
  declare readonly locations?: readonly string[];
  declare readonly limit?: number;
  declare readonly review?: { readonly ok: boolean };
  declare readonly help?: string;

  /** The message is `lines`, indented after the first, and then `facts.help`. */
  constructor(
    code: TraitErrorCode,
    lines: string | readonly string[],
    facts: TraitErrorFacts = {},
  ) {
    const message = [lines, facts.help ? `help: ${facts.help}` : []].flat().join('\n  ');
    const { stackTraceLimit } = Error;
    if (stackTraceLimit) Reflect.set(Error, 'stackTraceLimit', stackTraceLimit + OWN_FRAMES);
    super(message);
    if (stackTraceLimit) Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
    this.code = code;
    // The message already shows the facts, so a crash report should not list them again.
    for (const [key, value] of Object.entries(facts)) {
      Object.defineProperty(this, key, { value, configurable: true });
    }
    labelStack(this);
  }

  override toString(): string {
    return `TraitError [${this.code}]: ${this.message}`;
  }
}
// @ts-expect-error What `@sharedClass` does, without a decorator's helper in every bundle.
TraitError = sharedClass('TraitError')(TraitError);
Object.defineProperty(TraitError.prototype, 'name', { value: 'TraitError', writable: true });
